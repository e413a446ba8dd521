import { EventEmitter, once } from "node:events";
import { Pipe } from "./streams";

/** A named pipe, for one reader and one writer at a time. */
export class Fifo {
  private readonly arrivals = new EventEmitter();

  /** Waits until the other end is opened too. */
  async open(side: "reader" | "writer", signal: AbortSignal): Promise<{ pipe: Pipe; close(): void }> {
    const fresh = new Pipe();
    const otherIsWaiting = this.arrivals.emit(side, fresh);
    const otherSide = side === "reader" ? "writer" : "reader";
    const pipe: Pipe = otherIsWaiting ? fresh : (await once(this.arrivals, otherSide, { signal }))[0];
    const close = (): void => {
      signal.removeEventListener("abort", abandon);
      if (side === "reader") pipe.break();
      else pipe.end();
    };
    const abandon = (): void => pipe.break();
    signal.addEventListener("abort", abandon);
    return { pipe, close };
  }
}
