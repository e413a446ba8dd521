/** A row that is not empty. Its cells are trimmed. */
export interface Row {
  /** The line of a CSV file on which the row begins, or its number in a workbook's sheet. */
  line: number;
  cells: string[];
}

/** Tidies the cells, and drops the empty rows. Text copied from a web page often has invisible characters. */
export function cleanRows(rows: readonly Row[]): Row[] {
  const clean = (cell: string): string =>
    cell
      .replace(/\p{Cf}/gu, "")
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim();
  return rows.map(({ line, cells }) => ({ line, cells: cells.map(clean) })).filter(({ cells }) => cells.some(Boolean));
}
