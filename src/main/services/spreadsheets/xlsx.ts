import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { IsardError, isIsardError } from "../../../common/errors";
import { formatBytes } from "../../../common/formats";
import { cleanCell, cleanRows, type Row } from "./rows";
import { type MergedCells, parseAddress, readLayouts, type SheetLayout } from "./xlsx-layout";

const MAX_UNPACKED_BYTES = 20_000_000;
/** The most cells in a workbook, with the empty ones above and to the left of a value. The library allocates them all. */
const MAX_CELLS = 5_000_000;

export interface Sheet {
  name: string;
  /** The rows that are not hidden. */
  rows: Row[];
  /** How many rows with data are hidden. */
  hiddenCount: number;
  merged: (MergedCells & { text: string })[];
}

/** Reads the visible sheets of an Excel workbook, as a spreadsheet program shows them. */
export async function parseXlsx(bytes: Buffer, path: string): Promise<Sheet[]> {
  try {
    const files = unpack(bytes, path);
    // The library has no limits of its own, so it gets an archive of the files that were checked.
    const archive = new Uint8Array(zipSync(withErrorsAsText(files), { level: 0 })).buffer;
    const sheets = await readXlsxFile(archive, { parseNumber: (digits) => digits });
    const layouts = readLayouts(files);
    return sheets.flatMap(({ sheet, data }) => {
      const layout = layouts.get(sheet);
      return layout ? toSheet(sheet, data, layout) : [];
    });
  } catch (error) {
    throw isIsardError(error) ? error : new IsardError("spreadsheet-unreadable", { path });
  }
}

function toSheet(name: string, data: unknown[][], { hiddenLines, merged, padded }: SheetLayout): Sheet {
  const texts = data.map((cells) => cells.map(cellText));
  for (const { line, column, digits } of padded) {
    const cells = texts[line - 1];
    if (cells?.[column]?.match(/^\d+$/)) cells[column] = cells[column].padStart(digits, "0");
  }
  const all = cleanRows(texts.map((cells, index) => ({ line: index + 1, cells })));
  const rows = all.filter(({ line }) => !hiddenLines.has(line));
  return {
    name,
    rows,
    hiddenCount: all.length - rows.length,
    merged: merged.map((cells) => ({ ...cells, text: cleanCell(texts[cells.line - 1]?.[cells.column] ?? "") })),
  };
}

/** Makes a formula's error, such as `#N/A`, a text cell. The library would return an empty one. */
function withErrorsAsText(files: Unzipped): Unzipped {
  const retype = (xml: string): string => xml.replace(/(<(?:\w{1,20}:)?c\s[^<>]*?\bt=)["']e["']/g, '$1"str"');
  return Object.fromEntries(Object.entries(files).map(([name, file]) => [name, strToU8(retype(strFromU8(file)))]));
}

function cellText(cell: unknown): string {
  return cell instanceof Date ? cell.toISOString().slice(0, 10) : String(cell ?? "");
}

/** Unpacks the XML files. fflate never writes more than the size that the archive declares for a file. */
function unpack(bytes: Buffer, path: string): Unzipped {
  const tooLarge = new IsardError("spreadsheet-expands", { path, limit: formatBytes(MAX_UNPACKED_BYTES) });
  let unpackedBytes = 0;
  const files = unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      unpackedBytes += Math.max(size, originalSize);
      if (unpackedBytes > MAX_UNPACKED_BYTES) throw tooLarge;
      return true;
    },
  });
  const cells = Object.values(files).reduce((sum, file) => sum + countCells(strFromU8(file)), 0);
  if (cells > MAX_CELLS) throw tooLarge;
  return files;
}

/** The number of cells from A1 to a sheet's farthest value. An empty row below it counts as one. */
function countCells(xml: string): number {
  let [rows, columns, lastRow] = [0, 0, 0];
  for (const [tag] of xml.matchAll(/<(?:\w{1,20}:)?(?:row|c)\s[^<>]*/g)) {
    const { line, column } = parseAddress(/\sr\s*=\s*["'](\w+)/.exec(tag)?.[1] ?? "");
    lastRow = Math.max(lastRow, line);
    if (column < 0 || tag.endsWith("/")) continue;
    rows = Math.max(rows, line);
    columns = Math.max(columns, column + 1);
  }
  return rows * columns + lastRow;
}
