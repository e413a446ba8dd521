import type { Named, Template } from "../../../common/model";
import { asArray, asNamed, asObject, asString, type JsonObject, nullableString } from "../json";

export function readTemplate(template: JsonObject, owned: boolean): Template {
  const category = nullableString(template.category);
  return {
    ...asNamed(template),
    description: asString(template.description),
    state: nullableString(template.status) ?? "Unknown",
    enabled: template.enabled !== false,
    category: category === null ? null : asNamed({ id: category, name: template.category_name }),
    ownerName: nullableString(template.user_name) ?? nullableString(asObject(template.user).name),
    owned,
  };
}

/** Reads a template's dependents. The tree also has the template, and an empty item for each that is hidden. */
export function readDependents(tree: JsonObject, templateId: string): (Named & { kind: string })[] {
  return [...asArray(tree.domains), ...asArray(tree.deployments)]
    .map(asObject)
    .filter((item) => item.id !== templateId)
    .map((item) => ({ ...asNamed(item), kind: nullableString(item.kind) ?? "hidden" }));
}
