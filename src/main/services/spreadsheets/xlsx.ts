import { strFromU8, type Unzipped, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { IsardError, isIsardError } from "../../../common/errors";
import { formatBytes } from "../../../common/formats";
import { cleanRows, type Row } from "./rows";

const MAX_UNPACKED_BYTES = 20_000_000;
/** The most cells in a workbook, with the empty ones above and to the left of a value. The library allocates them all. */
const MAX_CELLS = 5_000_000;

/** Reads the sheets of an Excel workbook. */
export async function parseXlsx(bytes: Buffer, path: string): Promise<{ name: string; rows: Row[] }[]> {
  try {
    // The library has no limits of its own, so it gets an archive of the files that were checked.
    const archive = new Uint8Array(zipSync(unpack(bytes, path), { level: 0 })).buffer;
    const sheets = await readXlsxFile(archive, { parseNumber: (digits) => digits });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: cleanRows(data.map((cells, index) => ({ line: index + 1, cells: cells.map(cellText) }))),
    }));
  } catch (error) {
    throw isIsardError(error) ? error : new IsardError("spreadsheet-unreadable", { path });
  }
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
    const [, letters = "", digits = "0"] = /\sr\s*=\s*["']([A-Z]*)(\d+)/.exec(tag) ?? [];
    lastRow = Math.max(lastRow, Number(digits));
    if (!letters || tag.endsWith("/")) continue;
    rows = Math.max(rows, Number(digits));
    const column = [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column);
  }
  return rows * columns + lastRow;
}
