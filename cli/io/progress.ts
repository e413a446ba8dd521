import { formatBytes } from "../../src/common/formats";
import type { Progress } from "../../src/main/services";
import type { Colors } from "./colors";
import { plainLine } from "./plain-text";

export interface ProgressView {
  update(progress: Progress): void;
  /** Erases the progress line before other output. The next frame draws it again. */
  clear(): void;
  end(): void;
}

const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const FRAME_MS = 90;
const BAR_CELLS = 20;

/** The progress view for a pipe. It prints a line for each new step, and for each tenth of the way. */
export function progressLines(write: (text: string) => void): ProgressView {
  let last = "";
  return {
    update({ step, amount }) {
      const milestone = `${step.text} ${amount ? Math.floor(fractionOf(amount) * 10) : ""}`;
      if (milestone === last) return;
      last = milestone;
      write(`${plainLine(step.text)}${amount ? ` (${amountText(amount)})` : ""}\n`);
    },
    clear() {},
    end() {},
  };
}

/** The progress view for a terminal. It redraws one line, except while `isPaused` says that a question is on screen. */
export async function progressBar(
  stream: NodeJS.WriteStream,
  colors: Colors,
  isPaused: () => boolean,
): Promise<ProgressView> {
  const { shorten } = await import("./width");
  let current: Progress | undefined;
  let frame = 0;
  let drawn = false;
  const timer = setInterval(() => {
    if (!current || isPaused()) return;
    const { step, amount } = current;
    const maxWidth = (stream.columns || 80) - 3;
    const gauge = amount ? ` ${maxWidth >= 60 ? `${bar(fractionOf(amount))} ` : ""}${amountText(amount)}` : "";
    const text = shorten(plainLine(step.text), Math.max(maxWidth - gauge.length, 1));
    stream.write(`\r${colors.cyan(FRAMES.charAt(frame++ % FRAMES.length))} ${text}${gauge}\x1b[K`);
    drawn = true;
  }, FRAME_MS);
  const clear = (): void => {
    if (drawn) stream.write("\r\x1b[K");
    drawn = false;
  };
  return {
    update(progress) {
      current = progress;
    },
    clear,
    end() {
      clearInterval(timer);
      clear();
    },
  };
}

type Amount = NonNullable<Progress["amount"]>;

function fractionOf({ done, total }: Amount): number {
  return total > 0 ? Math.min(Math.max(done / total, 0), 1) : 0;
}

function amountText(amount: Amount): string {
  const { done, total, unit } = amount;
  if (unit === "percent") return `${Math.floor(fractionOf(amount) * 100)}%`;
  return unit === "bytes" ? `${formatBytes(done)} of ${formatBytes(total)}` : `${done} of ${total}`;
}

function bar(fraction: number): string {
  const filled = Math.round(fraction * BAR_CELLS);
  return "█".repeat(filled) + "░".repeat(BAR_CELLS - filled);
}
