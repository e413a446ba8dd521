import { Writable } from "node:stream";

/** Keeps a stream's text, up to a number of bytes. */
export class OutputBuffer extends Writable {
  truncated = false;
  private readonly chunks: Buffer[] = [];

  constructor(private bytesLeft: number) {
    super();
  }

  get text(): string {
    return Buffer.concat(this.chunks).toString();
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    if (this.bytesLeft > 0) this.chunks.push(chunk.subarray(0, this.bytesLeft));
    this.truncated ||= chunk.length > this.bytesLeft;
    this.bytesLeft = Math.max(this.bytesLeft - chunk.length, 0);
    done();
  }
}
