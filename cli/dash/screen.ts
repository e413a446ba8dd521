import { StdinBuffer } from "@earendil-works/pi-tui";
import type { Io } from "../io/io";

/** Turns on the alternate screen and bracketed paste, and turns off the cursor and line wrapping. */
const ENTER = "\x1b[?1049h\x1b[?2004h\x1b[?25l\x1b[?7l";
const LEAVE = "\x1b[0m\x1b[?7h\x1b[?25h\x1b[?2004l\x1b[?1049l";
/** The shortest time between two frames. Starting a class changes hundreds of rows at once. */
const FRAME_MS = 16;

export interface Size {
  width: number;
  height: number;
}

interface ScreenContent {
  render(size: Size): string[];
  /** Receives one key's sequence, or a whole paste with its markers. */
  handleInput(input: string): void;
}

/**
 * The terminal in full-screen mode. It restores the terminal however the process ends or stops.
 * It replaces pi-tui's own renderer, which erases the user's scrollback at each resize.
 */
export class Screen {
  private readonly keys = new StdinBuffer({ timeout: 25 });
  private isOpen = false;
  private drawn: string[] = [];
  private nextFrame: NodeJS.Timeout | undefined;

  constructor(
    private readonly io: Pick<Io, "stdin" | "stdout">,
    private readonly content: ScreenContent,
  ) {
    const send = (input: string): void => {
      if (this.isOpen) content.handleInput(input);
      this.update();
    };
    this.keys.on("data", send).on("paste", (text) => send(`\x1b[200~${text}\x1b[201~`));
  }

  open(): void {
    if (this.isOpen) return;
    const { stdin, stdout } = this.io;
    // Raw mode comes first. After `bg` it stops the process again, before anything is drawn over the user's shell.
    stdin.setRawMode(true);
    this.isOpen = true;
    process.on("exit", this.close).on("uncaughtExceptionMonitor", this.close).on("SIGTSTP", this.suspend);
    stdin.setEncoding("utf8").on("data", this.read).resume();
    stdout.on("resize", this.redraw).write(ENTER);
    // This makes Node read the size again, since a stopped process misses a resize.
    if (process.platform !== "win32") process.kill(process.pid, "SIGWINCH");
    this.redraw();
  }

  readonly close = (): void => {
    if (!this.isOpen) return;
    this.isOpen = false;
    const { stdin, stdout } = this.io;
    this.keys.clear();
    stdout.off("resize", this.redraw).write(LEAVE);
    stdin.off("data", this.read).pause().setRawMode(false);
    process.off("exit", this.close).off("uncaughtExceptionMonitor", this.close).off("SIGTSTP", this.suspend);
  };

  /** Stops the process group, as Ctrl-Z does outside raw mode. The call returns after `fg`. */
  readonly suspend = (): void => {
    if (process.platform === "win32") return;
    this.close();
    process.kill(0, "SIGTSTP");
    this.open();
  };

  /** Draws the lines that have changed, in the next frame. */
  update(): void {
    this.nextFrame ??= setTimeout(() => this.draw(), FRAME_MS);
  }

  /** Draws every line again. */
  readonly redraw = (): void => {
    this.drawn = [];
    this.update();
  };

  private readonly read = (data: string): void => this.keys.process(data);

  private draw(): void {
    this.nextFrame = undefined;
    if (!this.isOpen) return;
    const { stdout } = this.io;
    const lines = this.content.render({ width: stdout.columns || 80, height: stdout.rows || 24 });
    const changes = lines.map((line, row) => (line === this.drawn[row] ? "" : `\x1b[${row + 1}H\x1b[2K${line}`));
    this.drawn = lines;
    if (changes.some(Boolean)) stdout.write(changes.join(""));
  }
}
