import type { Colors } from "./colors";
import { type Column, cellsOf } from "./table";
import { shorten, widthOf } from "./width";

const GAP = "  ";
const NARROWEST = 6;

export function fittedTable<Row>(columns: Column<Row>[], rows: Row[], maxWidth: number, colors: Colors): string {
  const header = columns.map((column) => column.header.toUpperCase());
  const body = rows.map((row) => cellsOf(columns, row));
  const widths = header.map((title, at) =>
    body.reduce((most, cells) => Math.max(most, widthOf(cells[at] ?? "")), title.length),
  );
  shrink(widths, columns, maxWidth - GAP.length * (columns.length - 1));

  const line = (cells: string[], paint: (text: string, at: number) => string): string => {
    const padded = widths.map((width, at) => {
      const text = shorten(cells[at] ?? "", width);
      return paint(text, at) + " ".repeat(Math.max(0, width - widthOf(text)));
    });
    return `${padded.join(GAP).trimEnd()}\n`;
  };
  const painted = rows.map((row, index) =>
    line(body[index] ?? [], (text, at) => {
      const color = columns[at]?.color?.(row);
      return color ? colors[color](text) : text;
    }),
  );
  return line(header, colors.dim) + painted.join("");
}

/** Narrows the columns until they fit. The widest is narrowed first, so that short ones stay whole. */
function shrink(widths: number[], columns: { whole?: boolean }[], maxWidth: number): void {
  for (let excess = widths.reduce((sum, width) => sum + width, 0) - maxWidth; excess > 0; excess--) {
    const shrinkable = widths.map((width, at) => (columns[at]?.whole ? 0 : width));
    const widest = Math.max(...shrinkable);
    if (widest <= NARROWEST) return;
    widths[shrinkable.indexOf(widest)] = widest - 1;
  }
}
