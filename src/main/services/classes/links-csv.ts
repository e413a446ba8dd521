import type { ViewerLink } from "../../../common/model";
import { spreadsheetCsv } from "../../system/csv";
import { fileError, writeAtomically } from "../../system/files";

export type Separator = ";" | ",";

/** The links as CSV. Where the decimal mark is a comma, as in Catalan and Spanish, Excel splits columns at semicolons. */
export function linksCsv(links: readonly ViewerLink[], separator: Separator = ";"): string {
  const hasMachines = links.some(({ machine }) => machine !== undefined);
  const columns = ["username", "name", "email", "url", ...(hasMachines ? (["machine"] as const) : [])] as const;
  return spreadsheetCsv([[...columns], ...links.map((link) => columns.map((column) => link[column] ?? ""))], separator);
}

/** Saves the CSV so that only this user can read it, since each link opens a desktop. */
export async function saveLinks(path: string, links: readonly ViewerLink[], separator?: Separator): Promise<void> {
  try {
    await writeAtomically(path, linksCsv(links, separator));
  } catch (error) {
    throw fileError(error, path);
  }
}
