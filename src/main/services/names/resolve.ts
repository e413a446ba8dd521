import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Named } from "../../../common/model";
import type { OperationContext } from "../operations/operation-context";
import { globMatcher, isGlob } from "./glob";
import { matchName } from "./match";

/**
 * The loosest match that an action takes:
 * - `typo`: it harms nothing, or a prompt that shows the real name follows anyway;
 * - `substring`: it interrupts, but destroys nothing;
 * - `confirm`: an inexact match is taken only after a question of its own, and refused when nobody can be asked;
 * - `exact`: it destroys something unasked.
 */
export type MatchStrictness = "typo" | "substring" | "confirm" | "exact";

/** What is being named, for messages: `{ noun: "desktop", listCommand: "isard list" }`. */
export interface NameKind {
  noun: string;
  listCommand: string;
}

export interface ResolveOptions extends OperationContext {
  accept: MatchStrictness;
}

export interface Selection<T> {
  /** Each once, in the order named. */
  items: T[];
  /** The names that led nowhere. */
  misses: { query: string; error: IsardError }[];
}

const MOST_LISTED = 8;

/** Announces an inexact match. */
export async function resolveName<T extends Named>(
  items: readonly T[],
  query: string,
  kind: NameKind,
  { accept, prompter }: ResolveOptions,
): Promise<T> {
  const { quality, items: found } = matchName(items, query);
  const [item] = found;
  if (!item) throw new IsardError("name-unknown", { ...kind, query });
  const params = { ...kind, query, candidates: listNames(found) };
  if (quality === "suggestion") throw new IsardError("name-unknown-but-close", params);
  if (found.length > 1) throw new IsardError("name-ambiguous", params);
  if (quality === "exact") return item;

  const names = { query, name: item.name };
  if (accept === "typo" || accept === quality) {
    prompter?.notify(msg("name-taken-as", names));
    return item;
  }
  if (accept !== "confirm" || !prompter?.canAsk) throw new IsardError("name-inexact", { ...kind, ...names });
  if (await prompter.confirm(msg("name-did-you-mean", names), { default: false })) return item;
  throw new IsardError("declined");
}

/** Several names and globs. A real name wins over a glob that looks the same. */
export async function selectNames<T extends Named>(
  items: readonly T[],
  queries: readonly string[],
  kind: NameKind,
  resolving: ResolveOptions,
): Promise<Selection<T>> {
  const chosen = new Set<T>();
  const misses: Selection<T>["misses"] = [];
  for (const query of queries) {
    try {
      const found = isPattern(items, query)
        ? expandGlob(items, query, kind)
        : [await resolveName(items, query, kind, resolving)];
      for (const item of found) chosen.add(item);
    } catch (error) {
      if (!isIsardError(error) || error.kind === "cancelled") throw error;
      misses.push({ query, error });
    }
  }
  return { items: [...chosen], misses };
}

export function isPattern(items: readonly Named[], query: string): boolean {
  return isGlob(query) && matchName(items, query).quality !== "exact";
}

function expandGlob<T extends Named>(items: readonly T[], pattern: string, kind: NameKind): T[] {
  const matches = globMatcher(pattern);
  const found = items.filter(({ name }) => matches(name));
  if (found.length === 0) throw new IsardError("name-pattern-unmatched", { ...kind, pattern });
  return found;
}

/** Namesakes get their ids, which are then the only way to tell them apart. */
export function listNames(items: readonly Named[]): string {
  const listed = items.slice(0, MOST_LISTED).map(({ id, name }) => {
    const hasNamesake = items.some((other) => other.name === name && other.id !== id);
    return hasNamesake ? `"${name}" (${id})` : `"${name}"`;
  });
  const rest = items.length - listed.length;
  return listed.join(", ") + (rest > 0 ? ` (+${rest})` : "");
}
