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
