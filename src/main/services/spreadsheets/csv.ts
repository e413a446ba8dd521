import { CsvError, type Info, parse } from "csv-parse/sync";
import { IsardError } from "../../../common/errors";
import { MAX_SPREADSHEET_ROWS } from "../../../common/limits";
import { cleanRows, type Row } from "./rows";

/** The comma comes last, since a file with another separator has unquoted commas, as in `Vidal, Aina`. */
export const SEPARATORS = ["\t", ";", "|", ","];

/** Parses CSV. It stops soon after the limit of rows, which the caller checks. */
export function parseCsv(text: string, separator: string, path: string): Row[] {
  let lastLine = 0;
  const rows: Row[] = [];
  const addRow = (cells: string[], { lines }: Pick<Info, "lines">): string[] => {
    lastLine = lines;
    rows.push({ line: lines - (cells.join("").split("\n").length - 1), cells });
    return cells;
  };
  try {
    // Excel's `sep=;` line is emptied, not removed, so that the other lines keep their numbers.
    parse(text.replace(/^"?sep=.*/i, ""), {
      delimiter: separator,
      ltrim: true,
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      to: MAX_SPREADSHEET_ROWS + 1,
      on_record: addRow,
    });
  } catch (error) {
    throw error instanceof CsvError ? new IsardError("spreadsheet-open-quote", { path, line: lastLine + 1 }) : error;
  }
  return cleanRows(rows);
}
