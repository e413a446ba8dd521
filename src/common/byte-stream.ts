/** What travels between the page and the main process: a tRPC message as JSON text, or a frame of a ByteStream. */
export type ChannelMessage = string | Uint8Array<ArrayBuffer>;

/** The most bytes that one end may send before the other has read them. */
export const CREDIT_BYTES = 128 * 1024;

// A frame is its kind (1 byte), the id of its call (4), a count of bytes (4) and, for DATA, those bytes.
const DATA = 0;
const CREDIT = 1;
const END = 2;
const HEADER_BYTES = 9;

const headerOf = (frame: Uint8Array): DataView => new DataView(frame.buffer, frame.byteOffset, HEADER_BYTES);

/** The id of the call that a frame belongs to. NaN, which is no call's id, for a frame that is too short. */
export function callIdOf(frame: Uint8Array): number {
  return frame.length < HEADER_BYTES ? Number.NaN : headerOf(frame).getUint32(1);
}

/**
 * One end of a two-way byte stream between the page and the main process, with credit-based flow control. A stream
 * belongs to one tRPC call and is closed when that call ends. The page opens one by passing it as `context.byteStream`.
 */
export class ByteStream {
  private call?: { id: number; send(frame: Uint8Array<ArrayBuffer>): void };
  private credit = 0;
  private writes = Promise.resolve();
  private buffer?: Uint8Array<ArrayBuffer>;
  private unread = 0;
  private hasEnded = false;
  private readonly waiting: (() => void)[] = [];
  private readonly closing = new AbortController();

  /** Aborts when the stream is closed. */
  readonly signal = this.closing.signal;

  /** Sends `bytes` after those of earlier writes. Waits while the other end is behind, and rejects once closed. */
  write(bytes: Uint8Array): Promise<void> {
    return this.enqueue(async () => {
      for (let rest = bytes; rest.length > 0; ) {
        await this.until(() => this.credit > 0);
        this.signal.throwIfAborted();
        const part = rest.subarray(0, this.credit);
        rest = rest.subarray(part.length);
        this.credit -= part.length;
        this.sendFrame(DATA, part.length, part);
      }
    });
  }

  /** Tells the other end that nothing follows the writes so far. */
  end(): Promise<void> {
    return this.enqueue(() => this.until(() => this.call !== undefined).then(() => this.sendFrame(END, 0)));
  }

  /**
   * Resolves to all the bytes that have arrived, or to null after the other end's `end`. If the stream was closed
   * without one, it rejects after the last bytes, so that a cut stream is never taken for a whole one.
   */
  async read(): Promise<Uint8Array<ArrayBuffer> | null> {
    await this.until(() => this.unread > 0 || this.hasEnded);
    if (!this.buffer || this.unread === 0) return null;
    const bytes = this.buffer.slice(0, this.unread);
    this.unread = 0;
    this.sendFrame(CREDIT, bytes.length);
    return bytes;
  }

  /** Passes the bytes to `consume`, one batch at a time, until the other end's `end`. Rejects as `read` does. */
  async readEach(consume: (bytes: Uint8Array<ArrayBuffer>) => unknown): Promise<void> {
    for (let bytes = await this.read(); bytes; bytes = await this.read()) await consume(bytes);
  }

  /** Connects the stream to its call. Only the transport calls this, `receive` and `close`. */
  attach(id: number, send: (frame: Uint8Array<ArrayBuffer>) => void): void {
    this.call = { id, send };
    this.credit = CREDIT_BYTES;
    this.wake();
  }

  receive(frame: Uint8Array): void {
    const data = frame.subarray(HEADER_BYTES);
    if (frame[0] === CREDIT) this.credit += headerOf(frame).getUint32(5);
    else if (frame[0] === END) this.hasEnded ||= !this.signal.aborted;
    else if (this.unread + data.length > CREDIT_BYTES) this.close(new RangeError("A byte stream exceeded its credit."));
    else {
      this.buffer ??= new Uint8Array(CREDIT_BYTES);
      this.buffer.set(data, this.unread);
      this.unread += data.length;
    }
    this.wake();
  }

  /** Makes waiting and later calls reject with `reason`. */
  close(reason: unknown): void {
    this.closing.abort(reason);
    this.wake();
  }

  private enqueue(write: () => void | Promise<void>): Promise<void> {
    this.writes = this.writes.then(write);
    // A write fails only when its call has ended, which the call reports. So a caller may ignore the result.
    this.writes.catch(() => {});
    return this.writes;
  }

  private async until(isReady: () => boolean): Promise<void> {
    while (!isReady()) {
      this.signal.throwIfAborted();
      await new Promise<void>((resolve) => this.waiting.push(resolve));
    }
  }

  private wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }

  private sendFrame(kind: number, count: number, data: ArrayLike<number> = []): void {
    if (!this.call || this.signal.aborted) return;
    const frame = new Uint8Array(HEADER_BYTES + data.length);
    const header = headerOf(frame);
    header.setUint8(0, kind);
    header.setUint32(1, this.call.id);
    header.setUint32(5, count);
    frame.set(data, HEADER_BYTES);
    this.call.send(frame);
  }
}
