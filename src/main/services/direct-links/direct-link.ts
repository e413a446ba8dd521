import { msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import type { DesktopDeps } from "../desktops/deps";
import { acceptBeforePrompt, type Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce, sendOnce } from "../operations/send-once";

interface DirectLinkDeps extends Pick<DesktopDeps, "api" | "desktops" | "host"> {
  origin: string;
}

/** The address that opens a desktop with no sign-in. `url` is null while it is off. */
export interface DirectLink {
  desktop: Desktop;
  url: string | null;
}

interface DirectLinkInput {
  desktop: Ref;
}

async function read(deps: DirectLinkDeps, input: DirectLinkInput, ctx: OperationContext): Promise<DirectLink> {
  const desktop = await deps.desktops.one(input.desktop, { accept: "substring" }, ctx);
  return toLink(deps, desktop, await deps.api.directLinkToken(desktop.id, ctx.signal));
}

/** Returns the desktop's link. It makes one only if there is none, since making one ends the last. */
async function turnOn(deps: DirectLinkDeps, input: DirectLinkInput, ctx: OperationContext): Promise<DirectLink> {
  const link = await read(deps, input, ctx);
  return link.url === null ? replace(deps, link.desktop, null, ctx) : link;
}

/** Makes a new link, and asks first if that ends an old one. */
async function renew(
  deps: DirectLinkDeps,
  input: DirectLinkInput & ConfirmOptions,
  ctx: OperationContext,
): Promise<DirectLink> {
  const desktop = await deps.desktops.one(input.desktop, { accept: acceptBeforePrompt(input, ctx) }, ctx);
  const oldToken = await deps.api.directLinkToken(desktop.id, ctx.signal);
  if (oldToken !== null) {
    const question = msg("link-renew-question", { name: desktop.name, server: deps.host });
    await confirmDestructive({ question, details: [msg("link-renew-ends-old")] }, input, ctx);
  }
  return replace(deps, desktop, oldToken, ctx);
}

async function turnOff(deps: DirectLinkDeps, input: DirectLinkInput, ctx: OperationContext): Promise<DirectLink> {
  const { api } = deps;
  const desktop = await deps.desktops.one(input.desktop, { accept: "substring" }, ctx);
  await changeOnce(
    () => api.removeDirectLink(desktop.id, ctx.signal),
    async () => (await api.directLinkToken(desktop.id, ctx.signal)) === null,
    ctx.signal,
  );
  return { desktop, url: null };
}

async function replace(
  deps: DirectLinkDeps,
  desktop: Desktop,
  oldToken: string | null,
  { signal }: OperationContext,
): Promise<DirectLink> {
  const findNew = async (): Promise<string | undefined> => {
    const token = await deps.api.directLinkToken(desktop.id, signal);
    return token === null || token === oldToken ? undefined : token;
  };
  return toLink(deps, desktop, await sendOnce(() => deps.api.makeDirectLink(desktop.id, signal), findNew, signal));
}

function toLink({ origin }: DirectLinkDeps, desktop: Desktop, token: string | null): DirectLink {
  return { desktop, url: token && `${origin}/vw/${encodeURIComponent(token)}` };
}

/** The actions on the direct link of one of the user's desktops. */
export const directLinkActions = { read, turnOn, renew, turnOff };
