import { setMaxListeners } from "node:events";
import { IsardError, toIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { OperationContext } from "./operation-context";

/** How many items are worked on at once, unless a caller states its own limit. */
export const BATCH_LIMIT = 16;

export type Outcome<Item, Value> =
  { item: Item; ok: true; value: Value } | { item: Item; ok: false; error: IsardError };

export interface Batch<Item, Value> {
  run: (item: Item, ctx: OperationContext) => Promise<Value>;
  /** Waiting that costs the server nothing, so it does not count against the limit. */
  wait?: (value: Value, ctx: OperationContext) => Promise<Value>;
  limit?: number;
}

/**
 * Works on the items side by side, goes on past a failure, and returns the outcomes in the items' order. Only
 * cancelling rejects. A lone item reports its own progress; several report a count.
 */
export async function runBatch<Item, Value>(
  items: readonly Item[],
  { run, wait, limit = BATCH_LIMIT }: Batch<Item, Value>,
  ctx: OperationContext = {},
): Promise<Outcome<Item, Value>[]> {
  const total = items.length;
  const itemCtx = total === 1 ? ctx : { ...ctx, progress: undefined };
  const outcomes: Promise<Outcome<Item, Value>>[] = [];
  let done = 0;

  const finish = async (item: Item, running: Promise<Value>): Promise<Outcome<Item, Value>> => {
    try {
      const value = await running;
      return { item, ok: true, value: wait ? await wait(value, itemCtx) : value };
    } catch (error) {
      return { item, ok: false, error: toIsardError(error) };
    } finally {
      done++;
      report();
    }
  };
  const report = (): void => {
    if (total < 2 || ctx.signal?.aborted) return;
    ctx.progress?.({ step: msg("batch-working"), amount: { done, total, unit: "items" } });
  };
  const queue = items.values();
  const worker = async (): Promise<void> => {
    for (const item of queue) {
      if (ctx.signal?.aborted) return;
      const running = Promise.resolve().then(() => run(item, itemCtx));
      outcomes.push(finish(item, running));
      await Promise.allSettled([running]);
    }
  };

  // Each item listens to the one signal, which Node would take for a leak.
  if (ctx.signal) setMaxListeners(0, ctx.signal);
  report();
  await Promise.all(Array.from({ length: Math.min(limit, total) }, worker));
  const results = await Promise.all(outcomes);
  ctx.signal?.throwIfAborted();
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
