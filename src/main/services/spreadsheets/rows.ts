/** A row that is not empty. Its cells are trimmed. */
export interface Row {
  /** The line of a CSV file on which the row begins, or its number in a workbook's sheet. */
  line: number;
  cells: string[];
}

/** Tidies the cells, and drops the empty rows. */
export function cleanRows(rows: readonly Row[]): Row[] {
  return rows
    .map(({ line, cells }) => ({ line, cells: cells.map(cleanCell) }))
    .filter(({ cells }) => cells.some(Boolean));
}

/** Trims a cell and puts it on one line. Text copied from a web page often has invisible characters. */
export function cleanCell(cell: string): string {
  return cell
    .replace(/\p{Cf}/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/** Whether a cell is a formula's error, in any language: `#N/A`, `#¡VALOR!` or LibreOffice's `Err:502`. */
export function isFormulaError(cell: string): boolean {
  return /^(#N\/[AD]|#[¡¿]?[\p{Lu}\d/_]+[!?]|Err:\d{3})$/u.test(cell);
}

/** Whether a cell is a long number that a spreadsheet has rounded, such as `1,23457E+11`. */
export function isRoundedNumber(cell: string): boolean {
  return /^\d([.,]\d+)?E\+\d+$/i.test(cell);
}
