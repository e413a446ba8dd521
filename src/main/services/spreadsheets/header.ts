import { looseName } from "../../../common/names/normalize";
import type { Row } from "./rows";

/** The titles that each column may have. Case, accents, spaces and punctuation do not count. */
export type ColumnTitles<Column extends string> = Record<Column, readonly string[]>;

export interface Header<Column extends string> {
  row: Row;
  /** The position of each column that was recognized. */
  columns: Map<Column, number>;
}

/** How far down a header may be. One of a single cell must be nearer, since it could be a name in a plain list. */
const MAX_ROWS_ABOVE = { severalCells: 20, oneCell: 3 };

/** Finds the first row with the most known titles. Of two such rows together, the first is the sheet's title. */
export function findHeader<Column extends string>(
  rows: readonly Row[],
  titles: ColumnTitles<Column>,
): Header<Column> | undefined {
  const entries = Object.entries(titles) as [Column, readonly string[]][];
  const known = new Map(entries.flatMap(([column, texts]) => texts.map((text) => [titleKey(text), column] as const)));
  let best: Header<Column> | undefined;
  for (const [index, row] of rows.slice(0, MAX_ROWS_ABOVE.severalCells + 1).entries()) {
    if (isOneCell(row) && index > MAX_ROWS_ABOVE.oneCell) continue;
    const columns = new Map<Column, number>();
    for (const [position, cell] of row.cells.entries()) {
      const column = cell ? known.get(titleKey(cell)) : undefined;
      if (column && !columns.has(column)) columns.set(column, position);
    }
    if (columns.size === 1 && !isOneCell(row) && [...columns.values()].some((at) => isRepeated(rows, row, at)))
      continue;
    const followsTitle = best && best.row === rows[index - 1] && isOneCell(best.row) && columns.size > 0;
    if (followsTitle || columns.size > (best?.columns.size ?? 0)) best = { row, columns };
  }
  return best;
}

/** Whether a different row has the same cell. It is then data that looks like a title, as the role `Student` does. */
function isRepeated(rows: readonly Row[], row: Row, position: number): boolean {
  return rows.some(({ cells }) => cells[position] === row.cells[position] && cells.join() !== row.cells.join());
}

export function isOneCell({ cells }: Row): boolean {
  return cells.filter(Boolean).length === 1;
}

function titleKey(title: string): string {
  return looseName(title).replace(/[^\p{L}\p{N}]/gu, "");
}
