import { setMaxListeners } from "node:events";
import type { Writable } from "node:stream";
import type { ServerChannel } from "ssh2";
import { DemoShell } from "./shell";
import { runInput } from "./shell-commands";
import type { SessionState } from "./shell-context";
import { Exit, nothing, Pipe, readLine, type Stream } from "./streams";
import { LineTerminal } from "./terminal";

const welcome = `\x1b[33mDemo shell.\x1b[0m This desktop is simulated: nothing here runs on your computer.
Type "help" for the commands.

`;

const interrupted = 130;

/** One `shell` or `exec` request, from its first byte to its exit status. */
export class ShellSession {
  private interruption = new AbortController();
  private readonly shell: DemoShell;
  private readonly terminal?: LineTerminal;
  private readonly input: Pipe;
  private signal?: string;
  private isAtPrompt = false;

  constructor(
    private readonly channel: ServerChannel,
    private readonly machine: Omit<SessionState, "interruption">,
    private readonly home: string,
    variables: Map<string, string>,
  ) {
    const { size } = machine;
    const draw = (bytes: Buffer): void => void (channel.writable && channel.write(bytes));
    this.terminal = size && new LineTerminal(size.cols, draw, () => this.interrupt());
    this.input = this.terminal?.lines ?? new Pipe();
    const output = this.outputTo(channel);
    const streams = [this.input, output, size ? output : this.outputTo(channel.stderr)];
    this.shell = new DemoShell({ ...machine, interruption: this.interruption.signal }, new Map(streams.entries()));
    this.shell.folder = home;
    this.shell.variables = new Map([["HOME", home], ["USER", machine.user], ["SHELL", "/bin/sh"], ...variables]);
    this.renewInterruption();
    this.feedInput();
  }

  /** Runs the command. Without one, it reads commands from the input. */
  async run(command?: string): Promise<void> {
    const status = await this.shell
      .inSubshell((shell) => {
        if (command !== undefined) return shell.runText(command);
        return this.terminal ? this.converse(shell, this.terminal) : runInput(shell);
      })
      .catch(() => interrupted);
    if (this.signal) this.channel.exit(this.signal, false, "");
    else this.channel.exit(status);
    this.channel.end();
    this.kill("HUP");
  }

  resize(rows: number, cols: number): void {
    if (this.machine.size) Object.assign(this.machine.size, { rows, cols });
    this.terminal?.resize(cols);
  }

  kill(signal: string): void {
    this.signal ??= signal;
    this.interruption.abort();
    this.input.break();
  }

  private async converse(shell: DemoShell, terminal: LineTerminal): Promise<number> {
    const { user, hostname } = this.machine;
    await shell.print(welcome);
    while (!this.signal) {
      this.renewInterruption();
      const folder = `${shell.folder}/`.startsWith(`${this.home}/`)
        ? shell.folder.replace(this.home, "~")
        : shell.folder;
      terminal.prompt(`\x1b[1;32m${user}@${hostname}\x1b[0m:\x1b[1;34m${folder}\x1b[0m$ `);
      this.isAtPrompt = true;
      const line = await readLine(this.input);
      this.isAtPrompt = false;
      if (line.length === 0) break;
      await shell.runText(line.toString()).catch((error) => {
        if (error instanceof Exit) throw error;
        shell.status = interrupted;
      });
    }
    return shell.status;
  }

  private interrupt(): void {
    if (!this.isAtPrompt) this.interruption.abort();
    // An empty line wakes whatever waits for input: the prompt is shown again, and a command sees that it must end.
    if (this.input.hasWaitingReader) this.input.push(Buffer.from("\n"));
  }

  private renewInterruption(): void {
    if (this.interruption.signal.aborted) this.interruption = new AbortController();
    setMaxListeners(0, this.interruption.signal);
    this.shell.machine.interruption = this.interruption.signal;
  }

  private feedInput(): void {
    const { channel, terminal, input } = this;
    channel.on("end", () => input.end()).on("error", () => this.kill("HUP"));
    channel.on("data", (bytes: Buffer) => {
      if (terminal) return terminal.type(bytes);
      channel.pause();
      const resume = (): void => void channel.resume();
      input.write(bytes).then(resume, resume);
    });
  }

  private outputTo(target: Writable): Stream {
    const write = (bytes: Buffer): Promise<void> => {
      const { signal } = this.interruption;
      const shown = this.terminal ? Buffer.from(bytes.toString("latin1").replaceAll("\n", "\r\n"), "latin1") : bytes;
      return new Promise((resolve) => {
        const done = (): void => {
          signal.removeEventListener("abort", done);
          resolve();
        };
        signal.addEventListener("abort", done);
        if (target.writable) target.write(shown, done);
        else this.kill("PIPE");
        if (signal.aborted) done();
      });
    };
    return { ...nothing, write };
  }
}
