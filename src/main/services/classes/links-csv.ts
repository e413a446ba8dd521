import { stringify } from "csv-stringify/sync";
import type { ViewerLink } from "../../../common/model";
import { fileError, writeAtomically } from "../../system/files";

export type Separator = ";" | ",";

/**
 * Excel reads UTF-8 only after a byte order mark, and where the decimal mark is a comma, as in Catalan and Spanish,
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

/** Private to this user, since each link opens a desktop. */
export async function saveLinks(path: string, links: readonly ViewerLink[], separator?: Separator): Promise<void> {
  try {
    await writeAtomically(path, linksCsv(links, separator));
  } catch (error) {
    throw fileError(error, path);
  }
}

/**
 * Students may choose their names. A spreadsheet runs a cell that starts like a formula, even a quoted one; and
 * one that splits at the other separator starts a new cell in the middle of ours.
 */
function escapeFormula(cell: string): string {
  return cell.replace(/\p{Cc}+/gu, " ").replace(/(^|[,;])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
}
