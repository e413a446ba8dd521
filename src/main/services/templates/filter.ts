import type { Template } from "../../../common/model";
import { contains, foldName } from "../../../common/names/normalize";

export interface TemplateFilter {
  /** A part of the template's name. */
  filter?: string;
  /** The category's id or name. */
  category?: string;
}

export function filterTemplates(templates: readonly Template[], { filter = "", category }: TemplateFilter): Template[] {
  const isInCategory = ({ category: own }: Template): boolean =>
    category === undefined || (!!own && [own.id, own.name].map(foldName).includes(foldName(category)));
  return templates.filter((template) => contains(template.name, filter) && isInCategory(template));
}
