import { type ErrorData, type Failure, IsardError } from "./errors";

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

type FailedOutcome = { item: Omit<Failure, "error">; error: IsardError };

/** The error of an action on many. It keeps each item's error, so that the window can show the reasons. */
class BatchError extends IsardError<"batch-timeout" | "batch-failed"> {
  constructor(
    private readonly failed: readonly FailedOutcome[],
    total: number,
  ) {
    const names = failed.map(({ item }) => `"${item.name}"`).join(", ");
    const timedOut = failed.every(({ error }) => error.kind === "timeout");
    super(timedOut ? "batch-timeout" : "batch-failed", { failed: failed.length, total, names });
  }

  override describe(frontEnd: "cli" | "app"): ErrorData {
    if (frontEnd === "cli") return super.describe(frontEnd);
    const failures = this.failed.map(({ item: { id, name, deploymentId }, error }) => ({
      id,
      name,
      deploymentId,
      error: error.describe(frontEnd),
    }));
    return { ...super.describe(frontEnd), failures };
  }
}

/** One error that names every failure, or undefined when all went well. */
export function batchError(outcomes: readonly Outcome<{ name: string }, unknown>[]): IsardError | undefined {
  const unfinished = outcomes.filter((outcome) => !outcome.ok);
  // A start that a later stop replaced must not hide the desktops that really failed.
  const failed = unfinished.filter(({ error }) => error.code !== "desktop-superseded");
  const failures = failed.length > 0 ? failed : unfinished;
  const [first] = failures;
  if (!first) return undefined;
  // A cancellation or a lost session explains every failure, and has an exit code of its own.
  const common = failures.find(({ error }) => error.kind === "cancelled" || error.kind === "signed-out");
  if (common || outcomes.length === 1) return (common ?? first).error;
  return new BatchError(failures, outcomes.length);
}

/** The values of all the outcomes. Throws `batchError` if any failed. */
export function requireAll<Value>(outcomes: readonly Outcome<{ name: string }, Value>[]): Value[] {
  const error = batchError(outcomes);
  if (error) throw error;
  return outcomes.flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
}
