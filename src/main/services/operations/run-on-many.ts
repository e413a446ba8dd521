import { setMaxListeners } from "node:events";
import { IsardError, toIsardError } from "../../../common/errors";
import { phrase } from "../../../common/messages/message";
import type { Work } from "./operation-context";

/** How many items are worked on at once, unless a caller states its own limit. */
export const BATCH_LIMIT = 16;

export type Outcome<Item, Value> =
  { item: Item; ok: true; value: Value } | { item: Item; ok: false; error: IsardError };

export interface Batch<Item, Value> {
  run: (item: Item, work: Work) => Promise<Value>;
  /** Waiting that costs the server nothing, so it does not count against the limit. */
  wait?: (value: Value, work: Work) => Promise<Value>;
  limit?: number;
}

/**
 * Works on the items side by side, goes on past a failure, and returns the outcomes in the items' order. Only
 * cancelling rejects. A lone item reports its own progress; several report a count.
 */
export async function runBatch<Item, Value>(
  items: readonly Item[],
  { run, wait, limit = BATCH_LIMIT }: Batch<Item, Value>,
  work: Work = {},
): Promise<Outcome<Item, Value>[]> {
  const total = items.length;
  const itemWork = total === 1 ? work : { ...work, onProgress: undefined };
  const outcomes: Promise<Outcome<Item, Value>>[] = [];
  let done = 0;

  const finish = async (item: Item, running: Promise<Value>): Promise<Outcome<Item, Value>> => {
    try {
      const value = await running;
      return { item, ok: true, value: wait ? await wait(value, itemWork) : value };
    } catch (error) {
      return { item, ok: false, error: toIsardError(error) };
    } finally {
      done++;
      report();
    }
  };
  const report = (): void => {
    if (total < 2 || work.signal?.aborted) return;
    work.onProgress?.({ step: phrase("batch-working"), amount: { done, total, unit: "items" } });
  };
  const queue = items.values();
  const worker = async (): Promise<void> => {
    for (const item of queue) {
      if (work.signal?.aborted) return;
      const running = Promise.resolve().then(() => run(item, itemWork));
      outcomes.push(finish(item, running));
      await Promise.allSettled([running]);
    }
  };

  // Each item listens to the one signal, which Node would take for a leak.
  if (work.signal) setMaxListeners(0, work.signal);
  report();
  await Promise.all(Array.from({ length: Math.min(limit, total) }, worker));
  const results = await Promise.all(outcomes);
  work.signal?.throwIfAborted();
  return results;
}

/** One error that names every failure, or undefined when all went well. */
export function batchError(outcomes: readonly Outcome<{ name: string }, unknown>[]): IsardError | undefined {
  const failures = outcomes.filter((outcome) => !outcome.ok);
  const [first] = failures;
  if (!first) return undefined;
  // A lost session is the whole story, and has an exit code of its own.
  const signedOut = failures.find(({ error }) => error.kind === "signed-out");
  if (signedOut || outcomes.length === 1) return (signedOut ?? first).error;
  const names = failures.map(({ item }) => `"${item.name}"`).join(", ");
  const params = { failed: failures.length, total: outcomes.length, names };
  const timedOut = failures.every(({ error }) => error.kind === "timeout");
  return new IsardError(timedOut ? "batch-timeout" : "batch-failed", params);
}
