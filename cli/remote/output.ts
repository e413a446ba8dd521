import { Writable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { plainText } from "../io/plain-text";

/** A longer line is broken, so that output with no line ends takes no more memory than this. */
const MAX_LINE = 65_536;

/** Where one of several guests writes: whole lines, each marked, and with no escape sequence left in it. */
export class MarkedLines extends Writable {
  private readonly decoder = new StringDecoder();
  private partial = "";

  constructor(
    private readonly mark: string,
    private readonly target: Writable,
  ) {
    super();
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    const lines = (this.partial + this.decoder.write(chunk)).split(/\r?\n/);
    this.partial = (lines.at(-1) ?? "").length > MAX_LINE ? "" : (lines.pop() ?? "");
    this.emitLines(lines, done);
  }

  override _final(done: () => void): void {
    const last = this.partial + this.decoder.end();
    this.emitLines(last ? [last] : [], done);
  }

  private emitLines(lines: string[], done: () => void): void {
    if (lines.length === 0) return void done();
    // A carriage return would let one student's output overwrite the mark.
    const marked = lines.map((line) => `${this.mark} ${plainText(line.replaceAll("\r", " "))}\n`);
    this.target.write(marked.join(""), () => done());
  }
}
