import { stringify } from "csv-stringify/sync";
import type { ViewerLink } from "../../../common/model";
import { fileError, writeAtomically } from "../../system/files";

export type Separator = ";" | ",";

/**
 * The links as CSV for Excel, which reads UTF-8 only after a byte order mark, and where the decimal mark is a comma, as in Catalan and Spanish,
 * it splits columns at semicolons.
 */
export function linksCsv(links: readonly ViewerLink[], separator: Separator = ";"): string {
  const records = links.map(({ username, name, email, url }) => [username, name, email, url].map(escapeFormula));
  return stringify([["username", "name", "email", "url"], ...records], {
    bom: true,
    delimiter: separator,
    record_delimiter: "windows",
    quoted: true,
  });
}

/** Saves the CSV so that only this user can read it, since each link opens a desktop. */
export async function saveLinks(path: string, links: readonly ViewerLink[], separator?: Separator): Promise<void> {
  try {
    await writeAtomically(path, linksCsv(links, separator));
  } catch (error) {
    throw fileError(error, path);
  }
}

/**
 * Keeps a spreadsheet from running a cell, such as a name that a student chose, as a formula. Quoting is not enough,
 * and a spreadsheet that splits at the other separator starts a new cell in the middle of ours.
 */
function escapeFormula(cell: string): string {
  return cell.replace(/\p{Cc}+/gu, " ").replace(/(^|[,;])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
}
