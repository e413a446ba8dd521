import type { Color } from "./colors";
import { plainLine } from "./plain-text";

export interface Column<Row> {
  header: string;
  /** Returns the cell's value. Null shows as a dash. */
  value: (row: Row) => string | number | null | undefined;
  color?: (row: Row) => Color | undefined;
  /** The column is never shortened to fit the terminal. It is for ids and addresses, which are useless when cut. */
  whole?: boolean;
}

export function cellsOf<Row>(columns: Column<Row>[], row: Row): string[] {
  return columns.map(({ value }) => plainLine(String(value(row) ?? "-")));
}

/** Formats rows for a pipe: tab-separated, with no header and nothing cut. */
export function tabSeparated<Row>(columns: Column<Row>[], rows: Row[]): string {
  return rows.map((row) => `${cellsOf(columns, row).join("\t")}\n`).join("");
}
