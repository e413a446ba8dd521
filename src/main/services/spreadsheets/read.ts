import { IsardError } from "../../../common/errors";
import { formatBytes } from "../../../common/formats";
import { MAX_SPREADSHEET_BYTES, MAX_SPREADSHEET_ROWS } from "../../../common/limits";
import { type Message, msg } from "../../../common/messages/message";
import { readUserFile } from "../../system/files";
import { decodeText } from "../../system/text";
import { parseCsv, SEPARATORS } from "./csv";
import { type ColumnTitles, findHeader, type Header } from "./header";
import type { Row } from "./rows";
import type { Sheet } from "./xlsx";

/** A file by its absolute path, or with `bytes` a file or pasted text that `path` only names in messages. */
export interface SpreadsheetSource {
  path: string;
  bytes?: Buffer;
}

export interface SpreadsheetRow<Column extends string> extends Row {
  /** The cells under the recognized titles. An empty cell is left out. */
  values: Partial<Record<Column, string>>;
}

export interface Spreadsheet<Column extends string> {
  /** It is undefined for a plain list. */
  header: Header<Column> | undefined;
  /** The rows below the header. There is at least one. */
  rows: SpreadsheetRow<Column>[];
  /** What was left out: other sheets, hidden rows, and the rows above the header. */
  notices: Message[];
}

const ZIP_SIGNATURE = "PK\x03\x04";
/** The start of PDF, RTF, JSON, XML and HTML. Some school programs export HTML with the extension `.xls`. */
const OTHER_FORMATS = /^\s*(%PDF|\{\\rtf|\[\s*[[{]|<(\?xml|!doctype|!--|html|head|meta|style|body|div|table)[\s>])/i;

/**
 * Reads a CSV file, an .xlsx workbook or a plain list, and finds its header. Import it on demand.
 * Of a workbook it reads the first visible sheet with one of `keyColumns`, or else the first that has anything.
 */
export async function readSpreadsheet<Column extends string>(
  { path, bytes: given }: SpreadsheetSource,
  titles: ColumnTitles<Column>,
  keyColumns: readonly NoInfer<Column>[] = Object.keys(titles) as Column[],
): Promise<Spreadsheet<Column>> {
  const bytes = given ?? (await readUserFile(path, MAX_SPREADSHEET_BYTES));
  if (bytes.length > MAX_SPREADSHEET_BYTES)
    throw new IsardError("file-too-large", { path, limit: formatBytes(MAX_SPREADSHEET_BYTES) });
  const isWorkbook = bytes.toString("latin1", 0, ZIP_SIGNATURE.length) === ZIP_SIGNATURE;
  const sheets = isWorkbook ? await readWorkbook(bytes, path) : [readText(bytes, path, titles)];
  const hasKeyColumn = ({ rows }: Sheet): boolean => {
    const columns = findHeader(rows, titles)?.columns;
    return keyColumns.some((column) => columns?.has(column));
  };
  const sheet = sheets.find(hasKeyColumn) ?? sheets[0];
  if (!sheet) throw new IsardError("spreadsheet-empty", { path });
  const { rows: all, name, hiddenCount } = sheet;
  if (all.length > MAX_SPREADSHEET_ROWS)
    throw new IsardError("spreadsheet-too-long", { path, count: MAX_SPREADSHEET_ROWS });

  const header = findHeader(all, titles);
  // A list of several pages repeats its header.
  const headerText = header?.row.cells.join();
  const below = all.filter(({ line, cells }) => line > (header?.row.line ?? 0) && cells.join() !== headerText);
  if (below.length === 0) throw new IsardError("spreadsheet-empty", { path });
  // A merged title or header is not repeated, since the row below it would then look like a person.
  const merged = sheet.merged.filter(({ line }) => header && line > header.row.line);
  fillMergedCells(below, merged);
  const rows = below.map((row) => {
    const values: SpreadsheetRow<Column>["values"] = {};
    for (const [column, position] of header?.columns ?? [])
      if (row.cells[position]) values[column] = row.cells[position];
    return { ...row, values };
  });
  const notices = [
    ...(sheets.length > 1 ? [msg("spreadsheet-sheet-read", { name })] : []),
    ...(hiddenCount > 0 ? [msg("spreadsheet-hidden-rows", { count: hiddenCount })] : []),
    ...(header && header.row !== all[0] ? [msg("spreadsheet-header-line", { line: header.row.line })] : []),
  ];
  return { header, rows, notices };
}

/** Copies the text of merged cells into each row that they span, as for a group that is written once. */
function fillMergedCells(rows: readonly Row[], merged: Sheet["merged"]): void {
  const waiting = [...merged].sort((a, b) => b.line - a.line);
  const latest = new Map<number, Sheet["merged"][number]>();
  for (const { line, cells } of rows) {
    for (let next = waiting.at(-1); next && next.line <= line; next = waiting.at(-1)) {
      latest.set(next.column, next);
      waiting.pop();
    }
    for (const { column, lastLine, text } of latest.values()) if (text && line <= lastLine) cells[column] = text;
  }
}

async function readWorkbook(bytes: Buffer, path: string): Promise<Sheet[]> {
  const { parseXlsx } = await import("./xlsx");
  return (await parseXlsx(bytes, path)).filter(({ rows }) => rows.length > 0);
}

/** Splits text at the separator that gives the best header. Without a header, it is the first that the text has. */
function readText(bytes: Buffer, path: string, titles: ColumnTitles<string>): Sheet {
  const text = decodeText(bytes);
  if (text.includes("\0") || OTHER_FORMATS.test(text)) throw new IsardError("spreadsheet-unreadable", { path });
  let best: { rows: Row[]; score: number } | undefined;
  let failure: unknown;
  for (const separator of SEPARATORS) {
    try {
      const rows = parseCsv(text, separator, path);
      const titleCount = findHeader(rows, titles)?.columns.size ?? 0;
      const score = titleCount > 0 ? 1 + titleCount : Number(rows.some(({ cells }) => cells.length > 1));
      if (!best || score > best.score) best = { rows, score };
    } catch (error) {
      if (text.includes(separator) || separator === SEPARATORS.at(-1)) failure ??= error;
    }
  }
  // A wrong separator can read past a broken quote, and would give each line as one cell.
  if (!best || (failure && best.score === 0)) throw failure;
  return { name: path, rows: best.rows, hiddenCount: 0, merged: [] };
}
