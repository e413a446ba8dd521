import { forEachConcurrently } from "../../../../system/concurrency";

/** How much is in progress at once: in all the copies together, and the least and the most in each one. */
const LIMITS = {
  smallFiles: { total: 64, least: 4, most: 32 },
  largeFiles: { total: 8, least: 1, most: 2 },
  /** The chunks of one large file. */
  chunks: { total: 64, least: 4, most: 16 },
} as const;

/**
 * Divides the files and chunks in progress among the copies that run at once, so that a class takes little more memory
 * than one guest. Each copy has a share of its own, so a stalled guest blocks no other. A share grows as others end.
 */
export class TransferBudget {
  private copies = 0;

  /** Counts a copy for as long as it runs. */
  async run(copy: () => Promise<void>): Promise<void> {
    this.copies++;
    try {
      await copy();
    } finally {
      this.copies--;
    }
  }

  /** Like `forEachConcurrently`, with one copy's share as the number of workers. */
  async forEach<Item>(
    kind: keyof typeof LIMITS,
    items: Iterable<Item>,
    task: (item: Item, worker: number) => Promise<void>,
    signal?: AbortSignal,
  ): Promise<void> {
    const { total, least, most } = LIMITS[kind];
    const share = (): number => Math.max(least, Math.min(most, Math.floor(total / this.copies)));
    const queue = items[Symbol.iterator]();
    let next = queue.next();
    function* whileShareIs(count: number): Generator<Item> {
      for (; !next.done && share() === count; next = queue.next()) yield next.value;
    }
    while (!next.done) await forEachConcurrently(share(), whileShareIs(share()), task, signal);
  }
}
