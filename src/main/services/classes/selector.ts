import type { SchoolClass } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import type { IsardApi } from "../../isardvdi/api";
import type { MatchStrictness } from "../names/resolve";
import { type Ref, type Selection, Selector } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { requirePermission } from "../operations/require-permission";
import { groupDeployments } from "./group-deployments";

/** One class, or several by names and globs. */
export type ClassSelection = { class: Ref } | { classes: Selection };

/** Finds the classes that the user owns or co-teaches. A student is refused. */
export function classSelector(api: IsardApi): Selector<SchoolClass> {
  return new Selector({
    noun: "class",
    async list(ctx) {
      await requirePermission(api, "manage-classes", ctx);
      return sortByName(groupDeployments(await api.deployments(ctx.signal)));
    },
    hasId: ({ deployments }, id) => deployments.some((deployment) => deployment.id === id),
  });
}

/** Resolves a selection. A name that matches nothing is thrown, so that nothing is done on a part of what was meant. */
export async function selectClasses(
  classes: Selector<SchoolClass>,
  selection: ClassSelection,
  accept: MatchStrictness,
  ctx: OperationContext,
): Promise<{ items: SchoolClass[]; single: boolean }> {
  if ("class" in selection) return { items: [await classes.one(selection.class, { accept }, ctx)], single: true };
  const { items, misses, single } = await classes.many(selection.classes, { accept }, ctx);
  if (misses[0]) throw misses[0].error;
  return { items, single };
}
