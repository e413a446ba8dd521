import { appendFileSync, mkdirSync, renameSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Environment } from "../system/environment";
import { type Log, redact } from "../system/log";

const MAX_FILE_BYTES = 1_000_000;
const MAX_LINE_LENGTH = 4000;
const RECENT_LINES = 2000;

/** The window's log, fit to attach to a bug report: no secrets, and no home folder, which often holds a name. */
export class LogFile {
  readonly path: string;
  private readonly lines: string[] = [];

  constructor(
    private readonly environment: Pick<Environment, "home" | "configDir">,
    private readonly echo?: Log,
  ) {
    this.path = join(environment.configDir, "logs", "app.log");
  }

  readonly write = (text: string): void => {
    const { home } = this.environment;
    const cleaned = home.length > 1 ? redact(text).replaceAll(home, "~") : redact(text);
    this.echo?.(cleaned);
    const line = `${new Date().toISOString()} ${cleaned.slice(0, MAX_LINE_LENGTH).replace(/\r?\n|\r/g, "\n  ")}\n`;
    if (this.lines.push(line) > RECENT_LINES) this.lines.shift();
    try {
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      const size = statSync(this.path, { throwIfNoEntry: false })?.size ?? 0;
      if (size > MAX_FILE_BYTES) renameSync(this.path, `${this.path}.old`);
      appendFileSync(this.path, line, { mode: 0o600 });
    } catch {
      // A full or read-only disk must not stop the app, and `recent` still has the line.
    }
  };

  recent(): string {
    return this.lines.join("");
  }
}
