import type { ViewerLink } from "../../../common/model";
import { spreadsheetCsv } from "../../system/csv";
import { fileError, writeAtomically } from "../../system/files";

export type Separator = ";" | ",";

/** The links as CSV. Where the decimal mark is a comma, as in Catalan and Spanish, Excel splits columns at semicolons. */
export function linksCsv(links: readonly ViewerLink[], separator: Separator = ";"): string {
  const records = links.map(({ username, name, email, url }) => [username, name, email, url]);
  return spreadsheetCsv([["username", "name", "email", "url"], ...records], separator);
}

/** Saves the CSV so that only this user can read it, since each link opens a desktop. */
export async function saveLinks(path: string, links: readonly ViewerLink[], separator?: Separator): Promise<void> {
  try {
    await writeAtomically(path, linksCsv(links, separator));
  } catch (error) {
    throw fileError(error, path);
  }
}
