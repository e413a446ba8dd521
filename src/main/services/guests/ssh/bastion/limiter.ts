import pLimit, { type LimitFunction } from "p-limit";
import { abortable } from "../../../../system/concurrency";

/** How many requests, or logins, are in progress at once. A class of 30 fits, so that it takes as long as one student. */
const LIMIT = 32;

/** Limits the tasks in progress. */
export class Limiter {
  private readonly limit: LimitFunction;

  constructor(count = LIMIT) {
    this.limit = pLimit(count);
  }

  /** Runs `task` once there is room. `signal` aborts only the wait, and the task then never begins. */
  async run<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    let release = (): void => {};
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    const admitted = new Promise<void>((admit) => {
      void this.limit(() => {
        admit();
        return released;
      });
    });
    try {
      await abortable(admitted, signal);
      return await task();
    } finally {
      release();
    }
  }
}
