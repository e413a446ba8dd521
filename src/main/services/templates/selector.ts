import { IsardError } from "../../../common/errors";
import type { Template } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import type { TemplateApi } from "../../isardvdi/api";
import type { NamesCache } from "../names/cache";
import { Selector } from "../names/selector";

/** Finds the templates that a desktop can be made from. Each listing refreshes the names for shell completion. */
export function templateSelector(api: TemplateApi, names: NamesCache): Selector<Template> {
  return new Selector({
    noun: "template",
    async list({ signal }) {
      const templates = sortByName((await api.usableTemplates(signal)).filter(({ enabled }) => enabled));
      await names.remember("templates", templates);
      return templates;
    },
    unlisted: () => new IsardError("template-unlisted"),
    hint: ({ ownerName }) => ownerName ?? undefined,
    numbered: true,
  });
}
