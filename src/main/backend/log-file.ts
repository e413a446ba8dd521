import { appendFile, mkdir, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type Environment, type Log, redact } from "../services";

const MAX_FILE_BYTES = 1_000_000;
const MAX_LINE_LENGTH = 4000;
const RECENT_LINES = 2000;

/** The window's log file. It has secrets and the home folder's path removed, so that it can go in a bug report. */
export class LogFile {
  readonly path: string;
  private readonly lines: string[] = [];
  private unsavedLines = 0;
  private saving = Promise.resolve();

  constructor(
    private readonly environment: Pick<Environment, "home" | "configDir">,
    private readonly echo?: Log,
  ) {
    this.path = join(environment.configDir, "logs", "app.log");
  }

  /** Adds a line. It is saved in the background, so that a slow disk does not freeze the window. */
  readonly write = (text: string): void => {
    const { home } = this.environment;
    const cleaned = home.length > 1 ? redact(text).replaceAll(home, "~") : redact(text);
    this.echo?.(cleaned);
    const line = `${new Date().toISOString()} ${cleaned.slice(0, MAX_LINE_LENGTH).replace(/\r?\n|\r/g, "\n  ")}\n`;
    if (this.lines.push(line) > RECENT_LINES) this.lines.shift();
    if (this.unsavedLines++ === 0) this.saving = this.saving.then(() => this.save());
  };

  /** Resolves when the lines written so far are saved. Call it before the process exits. */
  flush(): Promise<void> {
    return this.saving;
  }

  /** Deletes the log, in memory and on disk. It names a user's desktops and files, so it must not reach the next user. */
  clear(): void {
    this.lines.length = 0;
    this.unsavedLines = 0;
    const remove = (): Promise<unknown> => Promise.allSettled([rm(this.path), rm(`${this.path}.old`)]);
    // The lines written during the removal are saved again after it.
    this.saving = this.saving.then(remove).then(() => {
      this.unsavedLines = this.lines.length;
      return this.save();
    });
  }

  recent(): string {
    return this.lines.join("");
  }

  private async save(): Promise<void> {
    if (this.unsavedLines === 0) return;
    const text = this.lines.slice(-this.unsavedLines).join("");
    this.unsavedLines = 0;
    try {
      await mkdir(dirname(this.path), { recursive: true, mode: 0o700 });
      const { size } = await stat(this.path).catch(() => ({ size: 0 }));
      if (size > MAX_FILE_BYTES) await rename(this.path, `${this.path}.old`);
      await appendFile(this.path, text, { mode: 0o600 });
    } catch {
      // The error is ignored: a full or read-only disk must not stop the app, and `recent` still has the lines.
    }
  }
}
