import { setMaxListeners } from "node:events";
import pMap from "p-map";
import { toIsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Outcome } from "../../../common/outcomes";
import type { OperationContext } from "./operation-context";

/** How many `run` steps are in progress at once, unless the caller gives its own limit. */
export const DEFAULT_LIMIT = 16;

export interface Steps<Item, Started, Value> {
  /** The step that costs the server something, such as a request or a login. It counts against the limit. */
  run: (item: Item, ctx: OperationContext) => Promise<Started>;
  /** The step after it, such as waiting for a state or for a command. It does not count against the limit. */
  wait?: (started: Started, ctx: OperationContext) => Promise<Value>;
  limit?: number;
  /** Receives each outcome as it comes. */
  onOutcome?: (outcome: Outcome<Item, Value>) => void;
  /** Words the progress step, given the items that have not finished. */
  describePending?: (pending: Item[]) => Message;
}

/**
 * Works on the items side by side, and returns their outcomes in the items' order. It never rejects: a failure stops
 * no other item, and cancelling keeps the finished outcomes and gives the unfinished ones the cancellation as their
 * error. One item reports its own progress; several report a count.
 */
export async function runOnMany<Item, Started, Value = Started>(
  items: readonly Item[],
  { run, wait, limit = DEFAULT_LIMIT, onOutcome, describePending }: Steps<Item, Started, Value>,
  ctx: OperationContext,
): Promise<Outcome<Item, Value>[]> {
  const { signal } = ctx;
  const total = items.length;
  const itemCtx = total === 1 ? ctx : { ...ctx, progress: undefined };
  const pending = [...items];

  const report = (): void => {
    if (total < 2 || signal?.aborted) return;
    const step = describePending && pending.length > 0 ? describePending(pending) : msg("batch-working");
    ctx.progress?.({ step, amount: { done: total - pending.length, total, unit: "items" } });
  };
  const finish = async (item: Item, running: Promise<Started>): Promise<Outcome<Item, Value>> => {
    // Without `wait`, `Value` is `Started`.
    const outcome = await (wait
      ? running.then((started) => wait(started, itemCtx))
      : (running as Promise<unknown> as Promise<Value>)
    ).then(
      (value): Outcome<Item, Value> => ({ item, ok: true, value }),
      (error: unknown): Outcome<Item, Value> => ({
        item,
        ok: false,
        error: toIsardError(signal?.aborted ? signal.reason : error),
      }),
    );
    pending.splice(pending.indexOf(item), 1);
    onOutcome?.(outcome);
    report();
    return outcome;
  };
  const begin = async (item: Item): Promise<Started> => {
    signal?.throwIfAborted();
    return run(item, itemCtx);
  };

  // Every item listens to the one signal, which Node would report as a leak.
  if (signal) setMaxListeners(0, signal);
  report();
  const outcomes: Promise<Outcome<Item, Value>>[] = [];
  const occupySlot = (item: Item, index: number): Promise<unknown> => {
    const running = begin(item);
    outcomes[index] = finish(item, running);
    return Promise.allSettled([running]);
  };
  await pMap(items, occupySlot, { concurrency: limit });
  return Promise.all(outcomes);
}
