import type { Desktop } from "../../main/backend/contract";
import { isOff, isRunning } from "./states";

export const SORT_ORDERS = ["name", "state"] as const;
export type SortOrder = (typeof SORT_ORDERS)[number];

/** Favourites first. Numbers in names count as numbers, so `aula-2` comes before `aula-10`. */
export function sortDesktops(
  desktops: readonly Desktop[],
  sort: SortOrder,
  favourites: ReadonlySet<string>,
  language: string,
): Desktop[] {
  const { compare } = new Intl.Collator(language, { numeric: true });
  const stateRank = (desktop: Desktop): number =>
    isRunning(desktop) ? 0 : !isOff(desktop) ? 1 : desktop.state === "Failed" ? 2 : 3;
  const rank = (desktop: Desktop): number =>
    (favourites.has(desktop.id) ? 0 : 10) + (sort === "state" ? stateRank(desktop) : 0);
  return [...desktops].sort((a, b) => rank(a) - rank(b) || compare(a.name, b.name));
}

/** Whether a text holds every word of the search, whatever its case and accents. */
export function searchMatcher(search: string): (...texts: (string | null)[]) => boolean {
  const words = fold(search).split(/\s+/).filter(Boolean);
  return (...texts) => {
    const text = words.length === 0 ? "" : fold(texts.join(" "));
    return words.every((word) => text.includes(word));
  };
}

function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\p{M}·]/gu, "")
    .toLowerCase();
}
