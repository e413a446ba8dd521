import { Transform, type TransformCallback } from "node:stream";

const NEWLINE = 0x0a;

/** Drops everything up to and including the marker's line, since a login script may print before the command. */
export class AfterMarker extends Transform {
  /** Whether the marker came before the stream ended. */
  readonly found: Promise<boolean>;
  private settle: (found: boolean) => void = () => {};
  private before: Buffer | undefined = Buffer.alloc(0);
  private readonly line: Buffer;

  constructor(marker: string) {
    super();
    this.line = Buffer.from(`${marker}\n`);
    this.found = new Promise((resolve) => {
      this.settle = resolve;
    });
  }

  override _transform(chunk: Buffer, _encoding: string, done: TransformCallback): void {
    if (!this.before) return void done(null, chunk);
    const bytes = Buffer.concat([this.before, chunk]);
    const at = bytes.indexOf(this.line);
    this.before = at < 0 ? bytes.subarray(-this.line.length) : undefined;
    if (at < 0) return void done();
    this.settle(true);
    done(null, bytes.subarray(at + this.line.length));
  }

  override _flush(done: TransformCallback): void {
    this.settle(false);
    done();
  }
}

/** Ends a stream at the line `MARKER CODE`. While it watches for that, it may hold back the last few bytes. */
export class UntilTrailer extends Transform {
  code: number | undefined;
  private held: Buffer = Buffer.alloc(0);
  private readonly start: Buffer;

  constructor(
    marker: string,
    public isWatching: boolean,
  ) {
    super();
    this.start = Buffer.from(`${marker} `);
  }

  override _transform(chunk: Buffer, _encoding: string, done: TransformCallback): void {
    if (!this.isWatching) return void done(null, chunk);
    if (this.code !== undefined) return void done();
    const bytes = Buffer.concat([this.held, chunk]);
    const at = bytes.indexOf(this.start);
    const end = at < 0 ? -1 : bytes.indexOf(NEWLINE, at);
    if (end >= 0) {
      this.code = Number(bytes.toString("latin1", at + this.start.length, end));
      this.held = Buffer.alloc(0);
      this.push(bytes.subarray(0, at));
      this.push(null);
      return void done();
    }
    const safe = at >= 0 ? at : bytes.length - this.possibleStart(bytes);
    this.held = bytes.subarray(safe);
    done(null, bytes.subarray(0, safe));
  }

  override _flush(done: TransformCallback): void {
    done(null, this.held.length > 0 ? this.held : undefined);
  }

  /** How many of the last bytes could be the beginning of the marker. */
  private possibleStart(bytes: Buffer): number {
    let length = Math.min(bytes.length, this.start.length - 1);
    while (length > 0 && !bytes.subarray(-length).equals(this.start.subarray(0, length))) length--;
    return length;
  }
}
