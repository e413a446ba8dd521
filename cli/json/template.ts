import type { Desktop, Hardware, Named, Template } from "../../src/common/model";
import type { TemplateAudience } from "../../src/main/services";
import { desktopJson } from "./desktop";

/** The `--json` fields of a template. */
export function templateJson(template: Template): object {
  const { id, name, description, state, enabled, category, ownerName, owned } = template;
  return { id, name, description, state, enabled, category, ownerName, owned };
}

export function editedTemplateJson(template: Template, hardware: Hardware): object {
  return { ...templateJson(template), hardware };
}

/** What `template delete` adds to its result. */
export function deletedTemplateJson(dependents: Named[]): object {
  return { deletedWithIt: dependents };
}

export function templateAudienceJson({
  template: { id, name },
  audience: { groups, users, categories, roles },
}: TemplateAudience): object {
  return { id, name, groups, users, categories, roles };
}

export function templateBuildJson(desktop: Desktop, template: Template | null): object {
  return { desktop: desktopJson(desktop), template: template && templateJson(template) };
}
