import type { Audience, Template } from "../../../common/model";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import {
  type AudienceChange,
  type FullAudience,
  readFullAudience,
  type SharedItem,
  setAudience,
} from "../people/sharing";
import type { TemplateDeps } from "./deps";
import { selectTemplateToChange } from "./list";

export interface TemplateAudience {
  template: Template;
  audience: FullAudience;
}

/** Who may use a template. */
export async function getAudience(
  deps: TemplateDeps,
  input: { template: Ref },
  ctx: OperationContext,
): Promise<TemplateAudience> {
  const template = await selectTemplateToChange(deps, input.template, "substring", ctx);
  return { template, audience: await readFullAudience(deps, sharedTemplate(deps, template, ctx), ctx) };
}

/** Sets who may use a template. */
export async function share(
  deps: TemplateDeps,
  input: { template: Ref; audience: Audience | AudienceChange },
  ctx: OperationContext,
): Promise<TemplateAudience> {
  const template = await selectTemplateToChange(deps, input.template, "substring", ctx);
  return { template, audience: await setAudience(deps, sharedTemplate(deps, template, ctx), input.audience, ctx) };
}

function sharedTemplate({ api }: TemplateDeps, { id }: Template, { signal }: OperationContext): SharedItem {
  return {
    read: () => api.templateAudience(id, signal),
    write: (audience, exclusive) => api.shareTemplate(id, audience, exclusive, signal),
  };
}
