/** The longest delay that Node supports. It fires a longer timeout at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Timers by key. A new timer replaces the pending one with the same key. */
export class Timers {
  private readonly pending = new Map<string, NodeJS.Timeout>();
  private closed = false;

  after(key: string, delay: number, step: () => void): void {
    this.cancel(key);
    if (this.closed || delay > LONGEST_TIMEOUT) return;
    const timer = setTimeout(() => {
      this.pending.delete(key);
      step();
    }, delay);
    this.pending.set(key, timer.unref());
  }

  cancel(key: string): void {
    clearTimeout(this.pending.get(key));
    this.pending.delete(key);
  }

  close(): void {
    this.closed = true;
    for (const key of this.pending.keys()) this.cancel(key);
  }
}
