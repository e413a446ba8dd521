import { IsardError, systemCode } from "../../src/common/errors";
import type { Message } from "../../src/common/messages/message";
import type { OperationContext, Prompter } from "../../src/main/services";
import { redact } from "../../src/main/services";
import { type Colors, colorsFor } from "./colors";
import { plainJson, plainLine, plainText } from "./plain-text";
import type { ProgressView } from "./progress";
import type { PromptStreams } from "./prompts";
import { type Column, tabSeparated } from "./table";

type Streams = Pick<NodeJS.Process, "stdin" | "stdout" | "stderr" | "env" | "platform">;
type Prompts = typeof import("./prompts");

/**
 * The CLI's input and output. It alone decides on terminal, colour and prompts. Data goes to stdout, the rest to
 * stderr.
 * Every method but `write` strips control characters, so a server's text can be passed as it is.
 * A standard stream is touched only when needed, since Node opens it on first use and that takes time.
 */
export class Io {
  json = false;
  debugging = false;
  /** Whether prompts are allowed. It is false under `--no-input`. */
  mayAsk = true;
  readonly prompter: Prompter = this.createPrompter();
  private readonly opened = new Set<NodeJS.WriteStream>();
  private progress: ProgressView | undefined;
  private asking = false;
  private lastQuestion: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly streams: Streams,
    private readonly signal: AbortSignal,
  ) {}

  get stdin(): NodeJS.ReadStream {
    return this.streams.stdin;
  }

  /** The raw standard output, to which a guest's bytes are piped. */
  get stdout(): NodeJS.WriteStream {
    return this.open(this.streams.stdout);
  }

  get stderr(): NodeJS.WriteStream {
    return this.open(this.streams.stderr);
  }

  get outColors(): Colors {
    return colorsFor(this.stdout.isTTY, this.streams.env);
  }

  get errColors(): Colors {
    return colorsFor(this.stderr.isTTY, this.streams.env);
  }

  /** Prints a command's result: `data` under `--json`, else `text`, if any. */
  print(data: unknown, text?: string): void {
    if (this.json) this.write(`${this.toJson(data, this.stdout.isTTY ? 2 : undefined)}\n`);
    else if (text) this.write(`${plainText(text)}\n`);
  }

  /** JSON for stdout. In a pipe on Windows it is ASCII, since PowerShell decodes it by the console's code page. */
  toJson(data: unknown, indent?: number): string {
    return plainJson(data, { indent, ascii: this.isWindowsPipe(this.stdout) });
  }

  /**
   * Prints a list as JSON, as a table that fits the terminal, or as tab-separated lines in a pipe. For an empty list it
   * prints `empty` on stderr.
   */
  async printTable<Row>(data: unknown, columns: Column<Row>[], rows: Row[], empty?: string): Promise<void> {
    if (this.json) this.print(data);
    else if (rows.length > 0) this.write(await this.table(columns, rows));
    else if (empty) this.note(empty);
  }

  async table<Row>(columns: Column<Row>[], rows: Row[]): Promise<string> {
    if (!this.stdout.isTTY) return tabSeparated(columns, rows);
    const { fittedTable } = await import("./fitted-table");
    return fittedTable(columns, rows, this.stdout.columns || 80, this.outColors);
  }

  /** Prints one object, with a field on each line. Fields without a value are left out. */
  printFields(data: unknown, fields: [label: string, value: string | number | null | undefined][]): void {
    if (this.json) return void this.print(data);
    const width = Math.max(...fields.map(([label]) => label.length)) + 2;
    for (const [label, value] of fields) {
      if (value === null || value === undefined || value === "") continue;
      const lead = this.stdout.isTTY ? this.outColors.dim(label.padEnd(width)) : `${label}\t`;
      this.write(`${lead}${plainLine(String(value))}\n`);
    }
  }

  /** Writes text to stdout unchanged. It is only for our own text, since control characters pass. */
  write(text: string): void {
    this.progress?.clear();
    this.stdout.write(text);
  }

  note(text: string): void {
    this.writeStderr(plainText(text));
  }

  success(text: string): void {
    this.writeStderr(`${this.stderr.isTTY ? `${this.errColors.green("✓")} ` : ""}${plainText(text)}`);
  }

  warn(text: string): void {
    this.writeStderr(`${this.errColors.yellow("warning:")} ${plainText(text)}`);
  }

  error(cause: string, next: string): void {
    this.writeStderr(`${this.errColors.red("error:")} ${plainText(cause)}\n${plainText(next)}`);
  }

  errorAsJson(data: unknown): void {
    this.writeStderr(plainJson(data, { ascii: this.isWindowsPipe(this.stderr) }));
  }

  debug(line: string): void {
    if (this.debugging) this.writeStderr(this.errColors.dim(`[debug] ${plainText(redact(line))}`));
  }

  /** Runs `task` with an operation context whose progress is shown until the task ends. */
  async withProgress<T>(task: (ctx: OperationContext) => Promise<T>): Promise<T> {
    const { progressBar, progressLines } = await import("./progress");
    const outer = this.progress;
    const canRedraw = this.stderr.isTTY && this.streams.env.TERM !== "dumb";
    const view =
      outer ??
      (canRedraw
        ? await progressBar(this.stderr, this.errColors, () => this.asking)
        : // Under --json, stderr stays free for the error's JSON.
          progressLines((text) => this.json || this.stderr.write(text)));
    this.progress = view;
    try {
      return await task({
        signal: this.signal,
        prompter: this.prompter,
        progress: (progress) => this.progress?.update(progress),
      });
    } finally {
      if (!outer) view.end();
      this.progress = outer;
    }
  }

  /** Erases the progress line, before a write straight to `stdout` or `stderr`. */
  clearProgress(): void {
    this.progress?.clear();
  }

  /** Ends the progress display before its task does, for a task that goes on to write its own output. */
  endProgress(): void {
    this.progress?.end();
    this.progress = undefined;
  }

  /** Reads all of stdin as text, without its last line end, as `--password-stdin` needs. */
  async readStdin(maxBytes = 1_000_000): Promise<string> {
    const { readInput } = await import("./stdin");
    return readInput(this.stdin, maxBytes, this.signal);
  }

  async flush(): Promise<void> {
    this.progress?.end();
    const pending = [...this.opened].filter((stream) => stream.writableLength > 0);
    await Promise.all(pending.map((stream) => new Promise((resolve) => stream.write("", resolve))));
    // This waits one turn of the event loop, since a failed write is reported only then.
    await new Promise(setImmediate);
  }

  private isWindowsPipe(stream: NodeJS.WriteStream): boolean {
    return this.streams.platform === "win32" && !stream.isTTY;
  }

  private writeStderr(text: string): void {
    this.progress?.clear();
    this.stderr.write(`${text}\n`);
  }

  private open(stream: NodeJS.WriteStream): NodeJS.WriteStream {
    if (this.opened.has(stream)) return stream;
    this.opened.add(stream);
    return stream.on("error", (error) => {
      if (stream === this.streams.stderr) return;
      // A closed pipe is no failure. The reader has what it wanted, as in `isard list | head -1`.
      if (systemCode(error) === "EPIPE") process.exit(0);
      throw new IsardError("file-failed", { path: "the standard output", reason: systemCode(error) ?? error.message });
    });
  }

  private createPrompter(): Prompter {
    const canAsk = (): boolean => this.mayAsk && this.stdin.isTTY === true && this.stderr.isTTY === true;
    const ask = async <T>(
      question: Message,
      prompt: (prompts: Prompts, message: string, streams: PromptStreams) => Promise<T>,
    ): Promise<T> => {
      if (!canAsk()) throw new IsardError("cannot-ask", { question: question.text });
      const prompts = await import("./prompts");
      const streams = { input: this.stdin, output: this.stderr, signal: this.signal };
      return this.queuePrompt(() => prompt(prompts, plainLine(question.text), streams));
    };
    return {
      get canAsk() {
        return canAsk();
      },
      notify: (notice) => this.note(notice.text),
      confirm: (question, options) =>
        ask(question, ({ askYesNo }, message, streams) => {
          for (const detail of options.details ?? []) this.note(detail.text);
          return askYesNo(message, options.default, streams);
        }),
      choose: (question, choices, options) =>
        ask(question, ({ askChoice }, message, streams) =>
          askChoice(message, choices, options?.numbered === true, streams),
        ),
      text: (question, options) =>
        ask(question, ({ askText }, message, streams) => askText(message, options?.default, streams)),
      secret: (question) => ask(question, ({ askSecret }, message, streams) => askSecret(message, streams)),
    };
  }

  /** Queues a prompt, so that concurrent tasks ask one question at a time. */
  private queuePrompt<T>(prompt: () => Promise<T>): Promise<T> {
    const answer = this.lastQuestion.then(async () => {
      this.asking = true;
      this.progress?.clear();
      try {
        return await prompt();
      } catch (error) {
        throw error instanceof Error && error.name.endsWith("PromptError") ? new IsardError("cancelled") : error;
      } finally {
        this.asking = false;
      }
    });
    this.lastQuestion = answer.catch(() => {});
    return answer;
  }
}
