/**
 * Works through `items` in `count` lanes. After a failure no lane takes another item, and the failure is thrown only
 * when all have stopped, so that the caller can tidy up behind them.
 */
export async function inLanes<Item>(
  count: number,
  items: Iterable<Item>,
  task: (item: Item, lane: number) => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  const queue = items[Symbol.iterator]();
  const failures: unknown[] = [];
  const runLane = async (_: unknown, lane: number): Promise<void> => {
    try {
      for (let next = queue.next(); !next.done && failures.length === 0; next = queue.next()) {
        signal?.throwIfAborted();
        await task(next.value, lane);
      }
    } catch (error) {
      failures.push(error);
    }
  };
  await Promise.all(Array.from({ length: count }, runLane));
  if (failures.length > 0) throw failures[0];
}

/** Runs tasks one at a time, in the order of the calls. */
export class SerialQueue {
  private last: Promise<unknown> = Promise.resolve();

  /** Runs `task` after all earlier ones have ended. `signal` aborts only the wait. */
  run<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const earlier = this.last;
    const result = new Promise<void>((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = (): void => reject(signal?.reason);
      signal?.addEventListener("abort", abort, { once: true });
      void earlier.then(() => resolve(signal?.removeEventListener("abort", abort)));
    }).then(task);
    this.last = result.then(
      () => {},
      () => earlier,
    );
    return result;
  }
}

/** `Array.find` with an asynchronous test. It tests the items in order. */
export async function findAsync<Item>(
  items: readonly Item[],
  test: (item: Item) => Promise<boolean>,
): Promise<Item | undefined> {
  for (const item of items) if (await test(item)) return item;
  return undefined;
}
