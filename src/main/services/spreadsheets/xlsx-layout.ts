import { strFromU8, type Unzipped } from "fflate";
import { Parser } from "htmlparser2";

/** A cell's row number, from 1, and its column's position, from 0. */
export interface CellAddress {
  line: number;
  column: number;
}

/** Cells that are merged downwards. The file has their value only in the first. */
export interface MergedCells extends CellAddress {
  lastLine: number;
}

/** What makes a sheet look different from its stored values. read-excel-file reports none of it. */
export interface SheetLayout {
  /** The rows that are hidden, by hand or by a filter. */
  hiddenLines: Set<number>;
  merged: MergedCells[];
  /** The cells whose format adds leading zeros, as `00000` does. */
  padded: (CellAddress & { digits: number })[];
}

type Attributes = Partial<Record<string, string>>;

/** The layout of each sheet that is not hidden, by the sheet's name. */
export function readLayouts(files: Unzipped): Map<string, SheetLayout> {
  const paths = new Map<string | undefined, string>();
  forEachElement(files["xl/_rels/workbook.xml.rels"], (_, { Id, Target = "" }) => {
    paths.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`);
  });
  const styleDigits = readStyleDigits(files["xl/styles.xml"]);
  const layouts = new Map<string, SheetLayout>();
  forEachElement(files["xl/workbook.xml"], (tag, { name = "", state = "visible", "r:id": id }) => {
    if (tag === "sheet" && state === "visible") layouts.set(name, readLayout(files[paths.get(id) ?? ""], styleDigits));
  });
  return layouts;
}

function readLayout(file: Uint8Array | undefined, styleDigits: readonly number[]): SheetLayout {
  const layout: SheetLayout = { hiddenLines: new Set(), merged: [], padded: [] };
  forEachElement(file, (tag, { r = "", s, hidden, ref = "" }) => {
    if (tag === "row" && (hidden === "1" || hidden === "true")) layout.hiddenLines.add(Number(r));
    const digits = tag === "c" ? styleDigits[Number(s)] : 0;
    if (digits) layout.padded.push({ ...parseAddress(r), digits });
    if (tag !== "mergeCell") return;
    const [first = "", last = ""] = ref.split(":");
    layout.merged.push({ ...parseAddress(first), lastLine: parseAddress(last).line });
  });
  return layout;
}

/** For each cell style, the number of digits that it pads a number to, or 0. */
function readStyleDigits(file: Uint8Array | undefined): number[] {
  const formats = new Map<string | undefined, number>();
  let styles: number[] | undefined;
  forEachElement(file, (tag, { numFmtId, formatCode = "" }) => {
    if (tag === "numFmt" && /^0{2,40}$/.test(formatCode)) formats.set(numFmtId, formatCode.length);
    if (tag === "cellXfs") styles = [];
    if (tag === "xf") styles?.push(formats.get(numFmtId) ?? 0);
  });
  return styles ?? [];
}

/** Parses an address such as `B7`. */
export function parseAddress(address: string): CellAddress {
  const [, letters = "", digits = "0"] = /^([A-Z]*)(\d+)/.exec(address) ?? [];
  const number = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { line: Number(digits), column: number - 1 };
}

function forEachElement(file: Uint8Array | undefined, visit: (tag: string, attributes: Attributes) => void): void {
  const onopentag = (name: string, attributes: Attributes): void => visit(name.replace(/^\w+:/, ""), attributes);
  if (file) new Parser({ onopentag }, { xmlMode: true }).end(strFromU8(file));
}
