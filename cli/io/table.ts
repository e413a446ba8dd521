import type { Color } from "./colors";
import { plainLine } from "./plain-text";

export interface Column<Row> {
  header: string;
  /** Null shows as a dash. */
  value: (row: Row) => string | number | null | undefined;
  color?: (row: Row) => Color | undefined;
  /** Never shortened to fit the terminal: for ids and addresses, which are useless cut. */
  whole?: boolean;
}

export function cellsOf<Row>(columns: Column<Row>[], row: Row): string[] {
  return columns.map(({ value }) => plainLine(String(value(row) ?? "-")));
}

/** For a pipe: no header, nothing cut. */
export function tabSeparated<Row>(columns: Column<Row>[], rows: Row[]): string {
  return rows.map((row) => `${cellsOf(columns, row).join("\t")}\n`).join("");
}
