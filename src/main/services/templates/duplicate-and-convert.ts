import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop, Named, Template } from "../../../common/model";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import { can } from "../../../common/permissions";
import { isCreating } from "../../../common/states";
import { listNames } from "../names/resolve";
import { acceptBeforePrompt, type Ref, Selector } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { requirePermission } from "../operations/require-permission";
import { changeOnce, sendOnce } from "../operations/send-once";
import type { TemplateDeps } from "./deps";
import { list, selectTemplateToChange } from "./list";
import { waitUntilReady } from "./wait";

interface DuplicateInput {
  template: Ref;
  name: string;
  /** By default it is the original's. */
  description?: string;
  enabled?: boolean;
}

/** Makes an unshared template of the user's own, on the same disk as one that they may use. */
export async function duplicate(deps: TemplateDeps, input: DuplicateInput, ctx: OperationContext): Promise<Template> {
  const { api } = deps;
  const name = input.name.trim();
  checkNaming({ name, description: input.description });
  await requirePermission(api, "manage-templates", ctx);
  const templates = new Selector({
    noun: "template",
    list: () => list(deps, { all: true }, ctx),
    unlisted: () => new IsardError("template-unlisted"),
    hint: ({ ownerName }) => ownerName ?? undefined,
  });
  const original = await templates.one(input.template, { accept: "substring" }, ctx);
  requireReady(original);
  checkNameFree(await api.ownTemplates(ctx.signal), name);
  const { description = original.description, enabled = true } = input;
  const id = await sendOnce(
    () => api.duplicateTemplate(original.id, { name, description, enabled }, ctx.signal),
    async () => findNamed(await api.ownTemplates(ctx.signal), name)?.id,
    ctx.signal,
  );
  return waitUntilReady(deps, { template: { id, name } }, ctx);
}

/** Turns a template that nothing was made from into a desktop. The server then moves its disk, in `Maintenance`. */
export async function convertToDesktop(
  deps: TemplateDeps,
  input: ConfirmOptions & { template: Ref; name?: string },
  ctx: OperationContext,
): Promise<Desktop> {
  const { api, desktops, host } = deps;
  const template = await selectTemplateToChange(deps, input.template, acceptBeforePrompt(input, ctx), ctx);
  const { id } = template;
  // Server 17 would also convert a template that is only shared with the user, and so take it from everybody.
  if (!can(await api.user(ctx.signal), "change-template", template))
    throw new IsardError("template-not-yours", { name: template.name });
  requireReady(template);
  const name = (input.name ?? template.name).trim();
  checkNaming({ name });
  requireUnused(template, await api.templateDependents(id, ctx.signal));
  checkNameFree(await desktops.list(ctx), name);
  const question = msg("template-convert-question", { name: template.name, server: host });
  await confirmDestructive({ question, details: [msg("template-convert-ends-template")] }, input, ctx);
  await changeOnce(
    () => api.convertTemplateToDesktop(id, name, ctx.signal),
    async () => (await desktops.list(ctx)).some((desktop) => desktop.id === id),
    ctx.signal,
  );
  return desktops.get(id, ctx);
}

function requireReady(template: Template): void {
  if (isCreating(template) || template.state === "Failed") throw new IsardError("template-unusable");
}

function requireUnused({ name }: Template, dependents: (Named & { kind: string })[]): void {
  const hidden = dependents.filter(({ kind }) => kind === "hidden");
  if (hidden.length > 0) throw new IsardError("template-convert-used-by-others", { name, count: hidden.length });
  // All the desktops of a class have one name.
  const distinct = [...new Map(dependents.map((item) => [item.name, item])).values()];
  if (distinct.length > 0) throw new IsardError("template-convert-used", { name, names: listNames(distinct) });
}
