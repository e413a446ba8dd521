import { isOff, isRunning } from "../../common/states";
import type { Desktop } from "../../main/backend/contract";
import type { Formats } from "../i18n";

export const SORT_ORDERS = ["name", "state"] as const;
export type SortOrder = (typeof SORT_ORDERS)[number];

/** Sorts by name or by state, with the favourites first. */
export function sortDesktops(
  desktops: readonly Desktop[],
  sort: SortOrder,
  favourites: ReadonlySet<string>,
  compare: Formats["compare"],
): Desktop[] {
  const stateRank = (desktop: Desktop): number =>
    isRunning(desktop) ? 0 : !isOff(desktop) ? 1 : desktop.state === "Failed" ? 2 : 3;
  const rank = (desktop: Desktop): number =>
    (favourites.has(desktop.id) ? 0 : 10) + (sort === "state" ? stateRank(desktop) : 0);
  return [...desktops].sort((a, b) => rank(a) - rank(b) || compare(a.name, b.name));
}
