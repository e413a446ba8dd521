import { IsardError } from "./errors";

/** What became of one item of an action on many. */
export type Outcome<Item, Value> =
  { item: Item; ok: true; value: Value } | { item: Item; ok: false; error: IsardError };

/** A typed name that matched nothing, or more than one thing. */
export interface NameMiss {
  query: string;
  error: IsardError;
}

/** The result of an action on a selection. */
export interface BatchResult<Item, Value> {
  outcomes: Outcome<Item, Value>[];
  misses: NameMiss[];
  /** The user named one thing, without a glob. It depends on what was typed, never on how many matched. */
  single: boolean;
}

/** One error that names every failure, or undefined when all went well. */
export function batchError(outcomes: readonly Outcome<{ name: string }, unknown>[]): IsardError | undefined {
  const failures = outcomes.filter((outcome) => !outcome.ok);
  const [first] = failures;
  if (!first) return undefined;
  // A cancellation or a lost session explains every failure, and has an exit code of its own.
  const common = failures.find(({ error }) => error.kind === "cancelled" || error.kind === "signed-out");
  if (common || outcomes.length === 1) return (common ?? first).error;
  const names = failures.map(({ item }) => `"${item.name}"`).join(", ");
  const params = { failed: failures.length, total: outcomes.length, names };
  const timedOut = failures.every(({ error }) => error.kind === "timeout");
  return new IsardError(timedOut ? "batch-timeout" : "batch-failed", params);
}

/** The values of all the outcomes. Throws `batchError` if any failed. */
export function requireAll<Value>(outcomes: readonly Outcome<{ name: string }, Value>[]): Value[] {
  const error = batchError(outcomes);
  if (error) throw error;
  return outcomes.flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
}
