import { IsardError } from "../../../common/errors";
import type { Settings, Template } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import type { Outcome } from "../../../common/outcomes";
import { can } from "../../../common/permissions";
import { isCreating } from "../../../common/states";
import type { MatchStrictness } from "../names/resolve";
import { type Ref, Selector } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { requirePermission } from "../operations/require-permission";
import { runOnMany } from "../operations/run-on-many";
import type { TemplateDeps } from "./deps";
import { filterTemplates, type TemplateFilter } from "./filter";

export interface ListTemplatesInput extends TemplateFilter {
  /** Include a teacher's disabled templates, and those that have failed or are still being made. */
  all?: boolean;
}

/** The templates that a desktop can be made from, sorted by name. */
export async function list(deps: TemplateDeps, input: ListTemplatesInput, ctx: OperationContext): Promise<Template[]> {
  if (input.all) return filterTemplates(await listAll(deps, ctx), input);
  const isUsable = (template: Template): boolean => !isCreating(template) && template.state !== "Failed";
  return filterTemplates((await deps.templates.list(ctx)).filter(isUsable), input);
}

export function getSettings({ api }: TemplateDeps, { id }: { id: string }, ctx: OperationContext): Promise<Settings> {
  return api.templateSettings(id, ctx.signal);
}

/** The settings of each template. Each takes a request. */
export async function listSettings(
  deps: TemplateDeps,
  input: { templates: readonly Template[] },
  ctx: OperationContext,
): Promise<Outcome<Template, Settings>[]> {
  const outcomes = await runOnMany(input.templates, { run: (template) => getSettings(deps, template, ctx) }, ctx);
  ctx.signal?.throwIfAborted();
  return outcomes;
}

/** Finds the template that a teacher wants to change. A name matches only the teacher's own templates. */
export async function selectTemplateToChange(
  deps: TemplateDeps,
  ref: Ref,
  accept: MatchStrictness,
  ctx: OperationContext,
): Promise<Template> {
  await requirePermission(deps.api, "manage-templates", ctx);
  const selector = new Selector({
    noun: "template of yours",
    list: async () => ("id" in ref ? listAll(deps, ctx) : sortByName(await deps.api.ownTemplates(ctx.signal))),
    unlisted: () => new IsardError("template-unlisted"),
  });
  return selector.one(ref, { accept }, ctx);
}

async function listAll({ api, templates }: TemplateDeps, ctx: OperationContext): Promise<Template[]> {
  const [usable, user] = await Promise.all([templates.list(ctx), api.user(ctx.signal)]);
  const own = can(user, "manage-templates") ? await api.ownTemplates(ctx.signal) : [];
  // Server 17 leaves the category out of the user's own templates.
  const byId = new Map<string, Template>(
    own.map((template) => [template.id, { ...template, category: user.category }]),
  );
  for (const template of usable) byId.set(template.id, { ...template, owned: template.owned || byId.has(template.id) });
  return sortByName([...byId.values()]);
}
