import type { Named } from "../../../common/model";
import { foldName, looseName } from "../../../common/names/normalize";
import { similarity } from "./similarity";

const TYPO_SIMILARITY = 0.8;
const SUGGESTION_SIMILARITY = 0.5;

export interface Match<T> {
  /** A `suggestion` is too far off to act on. */
  quality: "exact" | "substring" | "typo" | "suggestion";
  /** The best candidates, all equally good. Empty when nothing comes near. */
  items: T[];
}

/** Matches by id, exact name, substring, then similarity. The first rule that finds anything decides. */
export function matchName<T extends Named>(items: readonly T[], query: string): Match<T> {
  const [composed, folded, loose] = [query.normalize(), foldName(query), looseName(query)];
  const rules: [Match<T>["quality"], (item: T) => boolean][] = [
    ["exact", ({ id }) => id.toLowerCase() === folded],
    ["exact", ({ name }) => name.normalize() === composed],
    ["exact", ({ name }) => foldName(name) === folded],
    ["substring", ({ name }) => looseName(name) === loose],
    // An empty query matches nothing, so that an unset shell variable cannot select the only desktop.
    ["substring", ({ name }) => loose !== "" && looseName(name).includes(loose)],
  ];
  for (const [quality, fits] of rules) {
    const found = items.filter(fits);
    if (found.length > 0) return { quality, items: found };
  }
  const scores = items.map(({ name }) => similarity(loose, looseName(name)));
  const best = scores.reduce((highest, score) => Math.max(highest, score), SUGGESTION_SIMILARITY);
  return {
    quality: best >= TYPO_SIMILARITY ? "typo" : "suggestion",
    items: items.filter((_, index) => scores[index] === best),
  };
}
