import type { Template } from "../../../common/model";
import { contains, foldName } from "../../../common/names/normalize";

export interface TemplateFilter {
  /** Part of the name. */
  filter?: string;
  /** Its id or its name. */
  category?: string;
}

export function filterTemplates(templates: readonly Template[], { filter = "", category }: TemplateFilter): Template[] {
  const isInCategory = ({ category: own }: Template): boolean =>
    category === undefined || (!!own && [own.id, own.name].map(foldName).includes(foldName(category)));
  return templates.filter((template) => contains(template.name, filter) && isInCategory(template));
}
