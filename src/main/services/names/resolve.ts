import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { type Noun, nounParams } from "../../../common/messages/nouns";
import type { Named } from "../../../common/model";
import type { OperationContext } from "../operations/operation-context";
import { matchName } from "./match";

/**
 * The loosest match that an action takes:
 * - `typo`: it harms nothing, or a prompt that shows the real name follows anyway;
 * - `substring`: it interrupts, but destroys nothing;
 * - `confirm`: an inexact match is taken only after a question of its own, and refused when nobody can be asked;
 * - `exact`: it destroys something unasked.
 */
export type MatchStrictness = "typo" | "substring" | "confirm" | "exact";

export interface ResolveOptions {
  noun: Noun;
  accept: MatchStrictness;
}

const MOST_LISTED = 8;

/** Finds the item that a typed name or id means. An inexact match is announced. */
export async function resolveName<T extends Named>(
  items: readonly T[],
  query: string,
  { noun, accept }: ResolveOptions,
  { prompter }: OperationContext,
): Promise<T> {
  const kind = nounParams(noun);
  const { quality, items: found } = matchName(items, query);
  const [item] = found;
  if (!item) throw new IsardError("name-unknown", { ...kind, query });
  const params = { ...kind, query, candidates: listNames(found) };
  if (quality === "suggestion") throw new IsardError("name-unknown-but-close", params);
  if (found.length > 1) throw new IsardError("name-ambiguous", params);
  if (quality === "exact") return item;

  const names = { query, name: item.name };
  if (accept === "typo" || accept === quality) {
    prompter?.notify(msg("name-inexact-match", names));
    return item;
  }
  if (accept !== "confirm" || !prompter?.canAsk) throw new IsardError("name-inexact", { ...kind, ...names });
  if (await prompter.confirm(msg("name-did-you-mean", names), { default: false })) return item;
  throw new IsardError("declined");
}

/** Quotes up to eight names for a message. Items of the same name get their ids, to tell them apart. */
export function listNames(items: readonly Named[]): string {
  const listed = items.slice(0, MOST_LISTED).map(({ id, name }) => {
    const hasNamesake = items.some((other) => other.name === name && other.id !== id);
    return hasNamesake ? `"${name}" (${id})` : `"${name}"`;
  });
  const rest = items.length - listed.length;
  return listed.join(", ") + (rest > 0 ? ` (+${rest})` : "");
}
