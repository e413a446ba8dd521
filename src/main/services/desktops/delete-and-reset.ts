import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import { foldName } from "../../../common/names/normalize";
import type { BatchResult } from "../../../common/outcomes";
import { can } from "../../../common/permissions";
import { isOff } from "../../../common/states";
import { listNames } from "../names/resolve";
import { acceptBeforePrompt, type Ref, type Selected, type Selection } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import { changeOnce } from "../operations/send-once";
import type { DesktopDeps } from "./deps";
import type { WaitOptions } from "./state-reader";

export interface DeleteDesktopsInput extends ConfirmOptions {
  selection: Selection;
  permanent?: boolean;
}

/** Deletes desktops, after saying what will happen. A result's `permanent` is false when it went to the trash. */
export async function deleteDesktops(
  deps: DesktopDeps,
  input: DeleteDesktopsInput,
  ctx: OperationContext,
): Promise<BatchResult<Desktop, { permanent: boolean }>> {
  const { api, host } = deps;
  const { selection, permanent = false } = input;
  const { signal } = ctx;
  const selected = await deps.desktops.many(selection, { accept: acceptBeforePrompt(input, ctx) }, ctx);
  const { misses, single } = selected;
  const desktops = await deletable(deps, selected, ctx);
  if (desktops.length === 0) return { outcomes: [], misses, single };

  const usesTrash = !permanent && (await api.hasTrash(signal));
  const skipsTrash = (desktop: Desktop): boolean => !usesTrash || desktop.temporary || desktop.deploymentId !== null;
  const params = { names: listNames(desktops), server: host };
  const question = desktops.every(skipsTrash)
    ? msg("delete-for-good-question", params)
    : msg(desktops.some(skipsTrash) ? "delete-mixed-question" : "delete-question", params);
  const details = [
    ...(permanent || usesTrash ? [] : [msg("delete-no-trash")]),
    ...deletionDetails(desktops, usesTrash),
  ];
  // Enter alone deletes only one desktop that can be restored, and never one whose name was not typed in full.
  const isExact = ({ name }: Desktop): boolean =>
    "ids" in selection || ("names" in selection && selection.names.map(foldName).includes(foldName(name)));
  const defaultsToYes = desktops.length === 1 && desktops.every(isExact) && !permanent && details.length === 0;
  await confirmDestructive({ question, details, defaultsToYes }, input, ctx);

  const run = async (desktop: Desktop): Promise<{ permanent: boolean }> => {
    await changeOnce(
      () => api.deleteDesktop(desktop, permanent, signal),
      async () => (await api.desktops(signal)).every(({ id }) => id !== desktop.id),
      signal,
    );
    return { permanent: skipsTrash(desktop) };
  };
  return { outcomes: await runOnMany(desktops, { run }, ctx), misses, single };
}

/** Deletes a desktop's disk and makes it again. What the server would refuse is refused before any shutdown. */
export async function reset(
  { api, desktops, power, host }: DesktopDeps,
  input: ConfirmOptions & WaitOptions & { desktop: Ref },
  ctx: OperationContext,
): Promise<Desktop> {
  const desktop = await desktops.one(input.desktop, { accept: acceptBeforePrompt(input, ctx) }, ctx);
  const { name } = desktop;
  if (!desktop.templateId || desktop.temporary) throw new IsardError("reset-impossible", { name });
  if (!can(await api.user(ctx.signal), "reset-desktop", desktop)) throw new IsardError("reset-not-allowed", { name });
  const question = msg("reset-question", { name, server: host });
  await confirmDestructive({ question, details: resetDetails(desktop) }, input, ctx);
  return power.reset(desktop, input, ctx);
}

export function resetDetails(desktop: Desktop): Message[] {
  return [msg("reset-loses-files"), ...(isOff(desktop) ? [] : [msg("reset-stops-first")])];
}

/** Leaves out what the user may not delete, unless they named it on its own: the server then decides. */
async function deletable(
  { api }: DesktopDeps,
  { items, named }: Selected<Desktop>,
  ctx: OperationContext,
): Promise<Desktop[]> {
  if (items.every((desktop) => named.has(desktop))) return items;
  const user = await api.user(ctx.signal);
  const kept = new Set(items.filter((desktop) => !named.has(desktop) && !can(user, "delete-desktop", desktop)));
  if (kept.size > 0) ctx.prompter?.notify(msg("delete-keeps-class-desktops", { names: listNames([...kept]) }));
  return items.filter((desktop) => !kept.has(desktop));
}

function deletionDetails(desktops: readonly Desktop[], usesTrash: boolean): Message[] {
  const cases = [
    ["delete-cuts-power", desktops.filter((desktop) => !isOff(desktop))],
    ["delete-temporary-skips-trash", desktops.filter(({ temporary }) => usesTrash && temporary)],
    ["delete-class-skips-trash", desktops.filter(({ deploymentId }) => usesTrash && deploymentId !== null)],
  ] as const;
  return cases.flatMap(([code, found]) => (found.length > 0 ? [msg(code, { names: listNames(found) })] : []));
}
