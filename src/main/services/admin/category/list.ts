import {
  type CategoryItem,
  type CategoryItemKind,
  type CategorySort,
  filterCategoryItems,
  sortCategoryItems,
} from "../../../../common/category";
import type { MatchStrictness } from "../../names/resolve";
import type { Ref } from "../../names/selector";
import type { OperationContext } from "../../operations/operation-context";
import type { AdminDeps } from "../deps";
import { groupSelector, readDirectory, userSelector } from "../directory";
import { readItems } from "./read-items";

export interface CategoryQuery {
  group?: Ref;
  owner?: Ref;
  search?: string;
  unusedDays?: number;
}

/** The items of one kind that the category's users own. By default the largest come first. */
export async function listCategoryItems(
  deps: AdminDeps,
  input: CategoryQuery & { kind: CategoryItemKind; sort?: CategorySort },
  ctx: OperationContext,
): Promise<CategoryItem[]> {
  return sortCategoryItems(await findItems(deps, input.kind, input, "typo", ctx), input.sort ?? "size");
}

/** The items that match a query. `accept` is how exactly its group and owner must be named. */
export async function findItems(
  deps: AdminDeps,
  kind: CategoryItemKind,
  { search, unusedDays, ...refs }: CategoryQuery,
  accept: MatchStrictness,
  ctx: OperationContext,
): Promise<CategoryItem[]> {
  const directory = await readDirectory(deps, ctx);
  const group = refs.group && (await groupSelector(directory.groups).one(refs.group, { accept }, ctx));
  const owner = refs.owner && (await userSelector(directory.users).one(refs.owner, { accept }, ctx));
  const items = await readItems(deps, directory, [kind], ctx);
  return filterCategoryItems(items, { search, unusedDays, groupId: group?.id, ownerId: owner?.id }).map(
    ({ sharing: _sharing, deployments: _deployments, ...item }) => item,
  );
}
