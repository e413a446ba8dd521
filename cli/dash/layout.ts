import { truncateToWidth, visibleWidth, wrapTextWithAnsi } from "@earendil-works/pi-tui";
import type { Colors } from "../io/colors";

/** Cuts or pads a line, which may have colours, to exactly `width` cells. */
export function fit(line: string, width: number): string {
  return truncateToWidth(line, width, "…", true);
}

/** A line with one text at each end. The left one is cut if both do not fit. */
export function spread(left: string, right: string, width: number): string {
  return `${fit(left, Math.max(width - visibleWidth(right) - 1, 0))} ${right}`;
}

export function wrapLines(lines: string[], width: number): string[] {
  return lines.flatMap((line) => wrapTextWithAnsi(line, width));
}

/** The cells of each line that a box's borders and padding take. */
export const BOX_MARGIN = 4;

export function box(title: string, lines: string[], width: number, { bold, dim }: Colors): string[] {
  const heading = truncateToWidth(title, width - 6, "…");
  return [
    `${dim("╭─")} ${bold(heading)} ${dim(`${"─".repeat(width - 5 - visibleWidth(heading))}╮`)}`,
    ...lines.map((line) => `${dim("│")} ${fit(line, width - BOX_MARGIN)} ${dim("│")}`),
    dim(`╰${"─".repeat(width - 2)}╯`),
  ];
}

/** A key and what it does, for the bottom line. */
export type Hint = [key: string, label: string];

/** The hints that fit in `width`. The last one is always kept. */
export function hintLine(hints: Hint[], width: number, { cyan, dim }: Colors): string {
  const texts = hints.map(([key, label]) => `${cyan(key)} ${dim(label)}`);
  while (texts.length > 1 && visibleWidth(texts.join("  ")) > width) texts.splice(-2, 1);
  return texts.join("  ");
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}
