// What the users of a category own, as its manager sees it.

import type { Named } from "./model";
import { searchMatcher, sortByName } from "./names/normalize";

/** The kinds of item that can be given to another user, in the order in which they are: a template may hold media. */
export const TRANSFER_KINDS = ["media", "template", "class", "desktop"] as const;
export type TransferKind = (typeof TRANSFER_KINDS)[number];

export const DEFAULT_TRANSFER_KINDS: readonly TransferKind[] = ["media", "template", "class"];

export type CategoryItemKind = TransferKind | "trash";

export interface CategoryItem extends Named {
  kind: CategoryItemKind;
  /** The owner and their main group. The names are empty if the owner has been deleted. */
  owner: Named & { username: string };
  group: Named;
  /** The state of a desktop, template or media. */
  state: string | null;
  /** The space that it takes on the server. For a class it is that of all its desktops. */
  sizeBytes: number | null;
  /** The last start, stop or change. For an item in the trash it is the deletion. */
  lastUsedAt: string | null;
  temporary: boolean;
  /** The deployment of a class desktop. */
  deploymentId: string | null;
}

export const CATEGORY_SORTS = ["size", "last-used", "name", "owner"] as const;
export type CategorySort = (typeof CATEGORY_SORTS)[number];

export interface CategoryFilter {
  /** Words that the item's name, its owner or their group must have. */
  search?: string;
  groupId?: string;
  ownerId?: string;
  /** Keeps what was last used at least this many days ago, and is not running. */
  unusedDays?: number;
}

const DAY_MS = 86_400_000;

export function filterCategoryItems<Item extends CategoryItem>(items: readonly Item[], filter: CategoryFilter): Item[] {
  const { search = "", groupId, ownerId, unusedDays } = filter;
  const matches = searchMatcher(search);
  const usedBefore = Date.now() - (unusedDays ?? 0) * DAY_MS;
  // The server does not update the time while a desktop runs. An unknown time never counts as unused.
  const isUnused = ({ state, lastUsedAt }: Item): boolean =>
    state !== "Started" && lastUsedAt !== null && Date.parse(lastUsedAt) <= usedBefore;
  return items.filter(
    (item) =>
      (groupId === undefined || item.group.id === groupId) &&
      (ownerId === undefined || item.owner.id === ownerId) &&
      (unusedDays === undefined || isUnused(item)) &&
      matches(item.name, item.owner.name, item.owner.username, item.group.name),
  );
}

/** Sorts the largest first, the longest unused first, or by a name. Unknown sizes and times go last. */
export function sortCategoryItems<Item extends CategoryItem>(items: readonly Item[], sort: CategorySort): Item[] {
  const byName = sortByName(items);
  if (sort === "name") return byName;
  if (sort === "owner")
    return sortByName(byName.map((item) => ({ name: item.owner.name, item }))).map(({ item }) => item);
  const rank = ({ sizeBytes, lastUsedAt }: Item): number =>
    sort === "size" ? -(sizeBytes ?? -1) : lastUsedAt === null ? Number.MAX_VALUE : Date.parse(lastUsedAt);
  return byName
    .map((item) => ({ item, rank: rank(item) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

export function totalBytes(items: readonly Pick<CategoryItem, "sizeBytes">[]): number {
  return items.reduce((sum, { sizeBytes }) => sum + (sizeBytes ?? 0), 0);
}

/** A temporary desktop would be deleted by a change of owner, and a class desktop goes with its class. */
export function isTransferable({ kind, temporary, deploymentId }: CategoryItem): boolean {
  return kind !== "trash" && !temporary && deploymentId === null;
}
