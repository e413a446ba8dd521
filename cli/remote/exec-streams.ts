import { Writable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import type { ExecStreams, SelectedGuests } from "../../src/main/services";
import type { Io } from "../io/io";
import { plainLine, plainText } from "../io/plain-text";
import { isStdinNull, readBytes } from "../io/stdin";

const MAX_COPIED_INPUT_BYTES = 32_000_000;
/** The longest line that is held in memory. A longer one is broken. */
const MAX_LINE = 65_536;

/** Joins `exec` to the terminal: a single guest gets its streams, and several get a prefix on each line of output. */
export async function execStreams(
  io: Io,
  { guests, single }: SelectedGuests,
  copyStdin: boolean,
  signal: AbortSignal,
): Promise<ExecStreams> {
  if (single) {
    const output: ExecStreams["output"] = () => {
      io.endProgress();
      return { stdout: io.stdout, stderr: io.stderr };
    };
    return { stdin: isStdinNull() ? undefined : io.stdin, output };
  }

  // In a pipe, progress would mix with the guests' stderr.
  if (!io.stderr.isTTY) io.endProgress();
  const width = Math.max(...guests.map(({ label }) => plainLine(label).length));
  const output: ExecStreams["output"] = ({ label }) => {
    const prefix = `${plainLine(label).padEnd(width)} |`;
    const stdout = new PrefixedLines(io.outColors.cyan(prefix), io.stdout, io);
    const stderr = new PrefixedLines(io.errColors.yellow(prefix), io.stderr, io);
    const close = () => Promise.all([stdout, stderr].map((stream) => new Promise((resolve) => stream.end(resolve))));
    return { stdout, stderr, close };
  };
  const stdin = copyStdin ? await readBytes(io.stdin, MAX_COPIED_INPUT_BYTES, signal) : undefined;
  return { stdin, output };
}

/** Writes a guest's output in whole lines, each with a prefix and without escape sequences. */
class PrefixedLines extends Writable {
  private readonly decoder = new StringDecoder();
  private partial = "";

  constructor(
    private readonly prefix: string,
    private readonly target: Writable,
    private readonly io: Io,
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
    // Carriage returns become spaces, since they would let a guest's output overwrite the prefix.
    const prefixed = lines.map((line) => `${this.prefix} ${plainText(line.replaceAll("\r", " "))}\n`);
    this.io.clearProgress();
    this.target.write(prefixed.join(""), () => done());
  }
}
