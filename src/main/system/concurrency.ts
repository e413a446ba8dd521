/**
 * Runs `task` on each item, with `count` workers. After a failure no worker takes another item. The failure is thrown
 * only when all have stopped, so that the caller can clean up; p-map would throw it at once.
 */
export async function forEachConcurrently<Item>(
  count: number,
  items: Iterable<Item>,
  task: (item: Item, worker: number) => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  const queue = items[Symbol.iterator]();
  const failures: unknown[] = [];
  const runWorker = async (_: unknown, worker: number): Promise<void> => {
    try {
      for (let next = queue.next(); !next.done && failures.length === 0; next = queue.next()) {
        signal?.throwIfAborted();
        await task(next.value, worker);
      }
    } catch (error) {
      failures.push(error);
    }
  };
  await Promise.all(Array.from({ length: count }, runWorker));
  if (failures.length > 0) throw failures[0];
}

/** Runs tasks one at a time, in the order of the calls. */
export class SerialQueue {
  private last: Promise<unknown> = Promise.resolve();

  /** Runs `task` after all earlier ones have ended. `signal` aborts only the wait. */
  run<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const earlier = this.last;
    const result = abortable(earlier, signal).then(task);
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

/** Waits for a promise until `signal` aborts. The work behind it goes on, since others may be waiting for it too. */
export function abortable<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
