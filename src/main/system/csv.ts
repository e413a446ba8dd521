import { stringify } from "csv-stringify/sync";

/** A lookahead for text that a spreadsheet would run as a formula. */
const FORMULA = /(?=[\s"]*[=+\-@＝＋－＠])/.source;
const UNESCAPED_FORMULA = new RegExp(`(^|[,;])${FORMULA}`, "g");
const ESCAPED_FORMULA = new RegExp(`(^|[,;])'${FORMULA}`, "g");

/** Rows as CSV for a spreadsheet. It has a byte order mark, without which Excel does not read UTF-8. */
export function spreadsheetCsv(rows: readonly string[][], separator: string): string {
  const records = rows.map((row) => row.map(escapeFormula));
  return stringify(records, { bom: true, delimiter: separator, record_delimiter: "windows", quoted: true });
}

/**
 * Keeps a spreadsheet from running a cell, such as a name that a student chose, as a formula. Quoting is not enough,
 * and a spreadsheet that splits at the other separator starts a new cell in the middle of ours.
 */
function escapeFormula(cell: string): string {
  return cell.replace(/\p{Cc}+/gu, " ").replace(UNESCAPED_FORMULA, "$1'");
}

/** The text of a cell that `spreadsheetCsv` wrote, without the apostrophes that keep it from being a formula. */
export function unescapeFormula(cell: string): string {
  return cell.replace(ESCAPED_FORMULA, "$1");
}
