import { IsardError } from "../../../common/errors";
import type { Audience, BroadAudience, Template } from "../../../common/model";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import { type NamedAudience, nameAudience, resolvePeople } from "../people/people";
import type { TemplateDeps } from "./deps";
import { selectTemplateToChange } from "./list";

/** A change to an audience, with the groups and users as the user typed them. `only` replaces the audience. */
export interface AudienceChange {
  action: "add" | "remove" | "only";
  groups: readonly string[];
  users: readonly string[];
}

export interface TemplateAudience {
  template: Template;
  audience: NamedAudience & BroadAudience;
}

/** Who may use a template. */
export async function getAudience(
  deps: TemplateDeps,
  input: { template: Ref },
  ctx: OperationContext,
): Promise<TemplateAudience> {
  const template = await selectTemplateToChange(deps, input.template, "substring", ctx);
  return readAudience(deps, template, ctx);
}

/**
 * Sets who may use a template, from a whole audience of ids or from a change by names. An audience that replaces the
 * old one also ends the sharing by category and role, unless it is everybody.
 */
export async function share(
  deps: TemplateDeps,
  input: { template: Ref; audience: Audience | AudienceChange },
  ctx: OperationContext,
): Promise<TemplateAudience> {
  const { api } = deps;
  const template = await selectTemplateToChange(deps, input.template, "substring", ctx);
  const audience = "action" in input.audience ? await applyChange(deps, template, input.audience, ctx) : input.audience;
  const exclusive = "action" in input.audience ? input.audience.action === "only" : audience.groups !== "everybody";
  await changeOnce(
    () => api.shareTemplate(template.id, audience, exclusive, ctx.signal),
    async () => {
      const { groups, users, categories, roles } = await api.templateAudience(template.id, ctx.signal);
      if (exclusive && [categories, roles].some((some) => some === "everybody" || some.length > 0)) return false;
      return `${groups}` === `${audience.groups}` && `${users}` === `${audience.users}`;
    },
    ctx.signal,
  );
  return readAudience(deps, template, ctx);
}

async function readAudience(deps: TemplateDeps, template: Template, ctx: OperationContext): Promise<TemplateAudience> {
  const stored = await deps.api.templateAudience(template.id, ctx.signal);
  return { template, audience: { ...stored, ...(await nameAudience(deps, stored, ctx)) } };
}

async function applyChange(
  deps: TemplateDeps,
  template: Template,
  change: AudienceChange,
  ctx: OperationContext,
): Promise<Audience> {
  const groups = await resolvePeople(deps, "groups", change.groups, ctx);
  const users = await resolvePeople(deps, "users", change.users, ctx);
  if (change.action === "only") return { groups, users };
  const current = await deps.api.templateAudience(template.id, ctx.signal);
  if (current.groups === "everybody" || current.users === "everybody") throw new IsardError("share-with-everybody");
  const apply = (ids: string[], named: string[]): string[] =>
    change.action === "add" ? [...new Set([...ids, ...named])] : ids.filter((id) => !named.includes(id));
  return { groups: apply(current.groups, groups), users: apply(current.users, users) };
}
