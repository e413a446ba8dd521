import { Writable } from "node:stream";

/** Keeps a stream's text, up to a number of bytes. */
export class Captured extends Writable {
  truncated = false;
  private readonly chunks: Buffer[] = [];

  constructor(private room = 10_000_000) {
    super();
  }

  get text(): string {
    return Buffer.concat(this.chunks).toString();
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    if (this.room > 0) this.chunks.push(chunk.subarray(0, this.room));
    this.truncated ||= chunk.length > this.room;
    this.room = Math.max(this.room - chunk.length, 0);
    done();
  }
}
