import { randomBytes } from "node:crypto";
import { PassThrough, type Readable, Writable } from "node:stream";
import { finished } from "node:stream/promises";
import { IsardError } from "../../../../../common/errors";
import { quoteArgument } from "../quoting";
import type { CommandStreams } from "./channels";
import type { GuestCommand } from "./guest-command";

/** How much of sudo's own output is kept, for an error. */
const MAX_SUDO_OUTPUT = 4000;

/**
 * One command run as root through sudo. The password is sent only when sudo prompts for it, and the command's input only
 * once the command has started. So the password reaches nothing else, and no input is taken for a password.
 */
export class SudoCommand {
  /** The command line for the guest's shell. */
  readonly line: string;
  private readonly prompt: string;
  private readonly startMarker: string;
  private readonly input = new PassThrough();
  private state: "waiting" | "answered" | "refused" | "started" = "waiting";
  /** What sudo has printed since its last prompt, as Latin-1: one character a byte. */
  private printed = "";

  constructor(
    line: string,
    private readonly password: string,
    private readonly desktopName: string,
    private readonly hasTerminal: boolean,
  ) {
    const id = randomBytes(16).toString("hex");
    // Neither marker is in the command line as it is printed, since sudo's errors and `set -x` repeat that line.
    this.prompt = `${id}%password:`;
    this.startMarker = `${id}-started:`;
    const script = quoteArgument(`printf %s-started: ${id} >&2; exec "$0" -c "$1"`);
    this.line = `sudo -S -p ${id}%%password: -- sh -c ${script} "$SHELL" ${quoteArgument(line)}`;
  }

  /** Answers sudo and pipes the streams. Returns the command's exit code, or throws if sudo did not run it. */
  async finish(command: GuestCommand, streams: CommandStreams): Promise<number> {
    // A terminal has one output stream, so sudo's prompt comes on stdout there.
    const watched = this.hasTerminal ? "stdout" : "stderr";
    const filter = new Writable({
      write: (chunk: Buffer, _encoding, done) => {
        const output = this.state === "started" ? chunk : this.readSudoOutput(chunk, streams.stdin);
        if (output?.length) streams[watched].write(output, () => done());
        else done();
      },
    });
    try {
      const code = await command.finish({ ...streams, stdin: this.input, [watched]: filter });
      await finished(filter.end());
      if (this.state === "started") return code;
    } finally {
      streams.stdin?.unpipe(this.input);
    }
    const name = this.desktopName;
    if (this.state === "refused") throw new IsardError("ssh-sudo-password", { name });
    const reason = Buffer.from(this.printed, "latin1").toString().trim().replace(/\s+/g, " ");
    throw new IsardError("ssh-sudo-failed", { name, reason });
  }

  /** Takes output from before the command's start. Returns the bytes after the start marker, once that has come. */
  private readSudoOutput(chunk: Buffer, stdin: Readable | undefined): Buffer | undefined {
    if (this.state === "refused") return undefined;
    const text = this.printed + chunk.toString("latin1");
    const start = text.indexOf(this.startMarker);
    if (start >= 0) {
      this.state = "started";
      if (stdin && !stdin.readableEnded) stdin.once("error", () => this.input.end()).pipe(this.input);
      else this.input.end();
      return Buffer.from(text.slice(start + this.startMarker.length), "latin1");
    }
    const isPrompt = text.includes(this.prompt);
    this.printed = isPrompt ? "" : text.slice(-MAX_SUDO_OUTPUT);
    if (isPrompt) this.answerPrompt();
    return undefined;
  }

  /** Sends the password, once. At a second prompt it ends the input, since each wrong try counts towards a lock-out. */
  private answerPrompt(): void {
    // sudo reads one line, so the rest of a password with a line break would reach the command.
    if (this.state === "waiting" && !/[\r\n]/.test(this.password)) {
      this.state = "answered";
      this.input.write(`${this.password}\n`);
    } else {
      this.state = "refused";
      // A terminal ignores the end of the input, and takes Ctrl-D for it.
      this.input.end(this.hasTerminal ? "\x04" : undefined);
    }
  }
}
