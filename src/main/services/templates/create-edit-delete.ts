import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop, Hardware, Named, Settings, SettingsChange, Template } from "../../../common/model";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import { checkApplied } from "../hardware/hardware";
import { prepareChange } from "../hardware/validate-edit";
import { acceptBeforePrompt, type Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { requirePermission } from "../operations/require-permission";
import { changeOnce, sendOnce } from "../operations/send-once";
import { describeDependents } from "./dependents";
import type { TemplateDeps } from "./deps";
import { selectTemplateToChange } from "./list";
import { waitUntilReady } from "./wait";

export interface CreateTemplateInput {
  desktop: Ref;
  /** The template's name. By default it is the desktop's. */
  name?: string;
  description?: string;
  enabled?: boolean;
}

export interface EditTemplateInput {
  template: Ref;
  change: SettingsChange & { enabled?: boolean };
}

/** Creates an unshared template from a stopped desktop. It returns once the server has accepted the request. */
export async function create(
  { api, desktops }: TemplateDeps,
  input: CreateTemplateInput,
  ctx: OperationContext,
): Promise<Named> {
  const { description = "", enabled = true } = input;
  checkNaming({ name: input.name?.trim(), description });
  await requirePermission(api, "manage-templates", ctx);
  const isStopped = ({ state }: Desktop): boolean => state === "Stopped";
  const desktop = await desktops.one(input.desktop, { accept: "substring", pickerFilter: isStopped }, ctx);
  const name = (input.name ?? desktop.name).trim();
  checkNaming({ name });
  checkNameFree(await api.ownTemplates(ctx.signal), name);
  // This is only a warning, since the states that the server accepts differ between versions.
  if (!isStopped(desktop)) {
    ctx.prompter?.notify(msg("promote-not-stopped", { name: desktop.name, state: desktop.state }));
  }
  ctx.progress?.({ step: msg("template-making", { name }) });
  const id = await sendOnce(
    () => api.createTemplate({ desktopId: desktop.id, name, description, enabled }, ctx.signal),
    async () => findNamed(await api.ownTemplates(ctx.signal), name)?.id,
    ctx.signal,
  );
  return { id, name };
}

/** Changes what is given, keeps the rest, and returns what the server then holds. */
export async function edit(
  deps: TemplateDeps,
  input: EditTemplateInput,
  ctx: OperationContext,
): Promise<{ template: Template; hardware: Hardware }> {
  const { api } = deps;
  const { enabled, ...asked } = input.change;
  // Disabling a template deletes its temporary desktops, so an inexact name must be confirmed.
  const template = await selectTemplateToChange(deps, input.template, enabled === false ? "confirm" : "substring", ctx);
  const siblings = (): Promise<Template[]> => api.ownTemplates(ctx.signal);
  const readSettings = (): Promise<Settings> => api.templateSettings(template.id, ctx.signal);
  const change = await prepareChange(api, { item: template, siblings, settings: readSettings }, asked, ctx);
  const toggle = enabled === undefined || enabled === template.enabled ? {} : { enabled };
  // The settings and `enabled` take a request each. If a reply is lost, reading back tells whether that one arrived.
  for (const part of [change, toggle]) {
    await api.editTemplate(template.id, part, ctx.signal).catch((error: unknown) => {
      if (!isIsardError(error, "reply-lost")) throw error;
    });
  }
  const edited = await waitUntilReady(deps, { template }, ctx);
  const settings = await readSettings();
  checkApplied(change, settings);
  const { name, description, hardware } = settings;
  if (enabled !== undefined && edited.enabled !== enabled) {
    throw new IsardError("edit-not-applied", { name, fields: "enabled" });
  }
  if (toggle.enabled === false) ctx.prompter?.notify(msg("template-disabled", { name }));
  return { template: { ...edited, name, description }, hardware };
}

/** Deletes a template. The server also deletes its dependents: everything that was made from it. */
export async function deleteTemplate(
  deps: TemplateDeps,
  input: { template: Ref } & ConfirmOptions,
  ctx: OperationContext,
): Promise<{ template: Template; dependents: Named[] }> {
  const { api, host } = deps;
  const { signal } = ctx;
  const template = await selectTemplateToChange(deps, input.template, acceptBeforePrompt(input, ctx), ctx);
  const { id, name } = template;
  const [dependents, hasTrash] = await Promise.all([api.templateDependents(id, signal), api.hasTrash(signal)]);
  const details = [...describeDependents(template, dependents), ...(hasTrash ? [] : [msg("delete-no-trash")])];
  await confirmDestructive({ question: msg("template-delete-question", { name, server: host }), details }, input, ctx);
  await changeOnce(
    () => api.deleteTemplate(id, signal),
    async () => (await api.ownTemplates(signal)).every((listed) => listed.id !== id),
    signal,
  );
  return { template, dependents };
}
