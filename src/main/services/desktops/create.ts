import { toIsardError, usageError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { AllowedHardware, Desktop, Hardware, Template } from "../../../common/model";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import { isOff } from "../../../common/states";
import { checkHardware } from "../hardware/hardware";
import { newDesktopHardware, reportReducedHardware } from "../hardware/inherit";
import { withoutUndefined } from "../hardware/validate-edit";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { sendOnce } from "../operations/send-once";
import { filterTemplates, type TemplateFilter } from "../templates/filter";
import { whenTemplateUsable } from "../templates/wait";
import type { DesktopDeps } from "./deps";
import type { WaitOptions } from "./state-reader";
import { failedError } from "./wait-conditions";

export interface CreateDesktopInput extends WaitOptions {
  template: Ref;
  /** Narrows the templates that a name is matched against, or picked from. */
  templateFilter?: TemplateFilter;
  /** Left out, the user is asked. */
  name?: string;
  description?: string;
  hardware?: Partial<Hardware>;
  /** A temporary desktop has the template's name and hardware, starts at once, and is deleted when it stops. */
  temporary?: boolean;
  /** A cancellation also deletes the new desktop, if the server has already made it. */
  undoOnCancel?: boolean;
}

/** The hardware that this user may choose from. */
export function allowedHardware({ api }: DesktopDeps, { signal }: OperationContext): Promise<AllowedHardware> {
  return api.allowedHardware(signal);
}

/** Creates a desktop from a template, and returns once it can be started. */
export async function create(
  deps: DesktopDeps,
  input: CreateDesktopInput,
  ctx: OperationContext,
): Promise<{ desktop: Desktop; template: Template }> {
  const { api, desktops } = deps;
  const { description = "", templateFilter = {} } = input;
  const name = input.temporary ? undefined : (input.name ?? (await askName(ctx))).trim();
  checkNaming({ name, description });
  const templates = deps.templates.narrow((listed) => filterTemplates(listed, templateFilter));
  const template = await templates.one(input.template, { accept: "typo" }, ctx);
  const withTemplate = <T>(request: () => Promise<T>): Promise<T> =>
    whenTemplateUsable(api, { template, timeoutSeconds: input.timeoutSeconds }, request, ctx);
  // A request that may have to be undone is never aborted, since its reply has the new desktop's id.
  const sendCtx = input.undoOnCancel ? { ...ctx, signal: undefined } : ctx;
  if (name === undefined) {
    const before = input.undoOnCancel ? await desktops.list(ctx) : [];
    const desktop = await withTemplate(() => createTemporary(deps, template, sendCtx));
    if (input.undoOnCancel && before.every(({ id }) => id !== desktop.id)) await undoIfCancelled(deps, desktop, ctx);
    return { desktop, template };
  }

  const [existing, allowed] = await Promise.all([desktops.list(ctx), api.allowedHardware(ctx.signal)]);
  checkNameFree(existing, name);
  const asked = checkHardware(withoutUndefined(input.hardware ?? {}), allowed);
  const id = await withTemplate(async () => {
    const sources = { template: (await api.templateSettings(template.id, ctx.signal)).hardware, asked, allowed };
    const hardware = newDesktopHardware(sources);
    ctx.progress?.({ step: msg("desktop-creating", { name }) });
    const newId = await sendOnce(
      () => api.createDesktop({ name, description, templateId: template.id, hardware }, sendCtx.signal),
      async () => findNamed(await desktops.list(sendCtx), name)?.id,
      sendCtx.signal,
    );
    reportReducedHardware(sources, ctx);
    return newId;
  });
  const created = await desktops.get(id, sendCtx);
  try {
    return { desktop: await waitUntilUsable(deps, created, input, ctx), template };
  } finally {
    if (input.undoOnCancel) await undoIfCancelled(deps, created, ctx);
  }
}

/** After a cancellation, deletes a desktop that was just created and throws. It is empty, so it skips the trash. */
export async function undoIfCancelled(
  { api, power }: DesktopDeps,
  desktop: Desktop,
  { signal, prompter }: OperationContext,
): Promise<void> {
  if (!signal?.aborted) return;
  try {
    await api.deleteDesktop(await power.waitFor(desktop, "settled", {}, {}), true);
  } catch {
    prompter?.notify(msg("desktop-not-undone", { name: desktop.name }));
  }
  signal.throwIfAborted();
}

/** On server 17 a user has one temporary desktop for each template, so asking again returns the same one. */
async function createTemporary(
  { api, desktops }: DesktopDeps,
  template: Template,
  ctx: OperationContext,
): Promise<Desktop> {
  const isOurs = (desktop: Desktop): boolean => desktop.temporary && desktop.templateId === template.id;
  ctx.progress?.({ step: msg("desktop-creating", { name: template.name }) });
  const id = await sendOnce(
    () => api.createTemporaryDesktop(template.id, ctx.signal),
    async () => (await desktops.list(ctx)).find(isOurs)?.id,
    ctx.signal,
  );
  const desktop = await desktops.get(id, ctx);
  ctx.prompter?.notify(msg("desktop-temporary-made", { name: desktop.name }));
  return desktop;
}

export async function askName({ prompter }: OperationContext): Promise<string> {
  while (prompter?.canAsk) {
    const name = await prompter.text(msg("desktop-name-question"));
    try {
      checkNaming({ name });
      return name;
    } catch (error) {
      prompter.notify(msg("desktop-name-refused", { reason: toIsardError(error).message }));
    }
  }
  throw usageError(msg("desktop-name-missing"), msg("desktop-name-missing-hint"));
}

export async function waitUntilUsable(
  { power }: DesktopDeps,
  desktop: Desktop,
  options: WaitOptions,
  ctx: OperationContext,
): Promise<Desktop> {
  const settled = isOff(desktop) ? desktop : await power.waitFor(desktop, "settled", options, ctx);
  if (settled.state === "Failed") throw failedError(settled);
  return settled;
}
