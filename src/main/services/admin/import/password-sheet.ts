import { lstat, open, rm } from "node:fs/promises";
import { join, parse } from "node:path";
import { IsardError } from "../../../../common/errors";
import type { PasswordSlip } from "../../../../common/users";
import { spreadsheetCsv, unescapeFormula } from "../../../system/csv";
import { fileError, ignoreMissing } from "../../../system/files";
import { readSpreadsheet, type SpreadsheetSource } from "../../spreadsheets/read";

const COLUMNS = ["username", "name", "group", "password"] as const;

export interface EarlierSheets {
  sheets: { path: string; slips: PasswordSlip[] }[];
  /** The first name in the series that no file has. */
  freePath: string;
}

/** The default path of a sheet: `students.xlsx` gives `students-passwords.csv`, in `folder` or else beside it. */
export function defaultSheetPath(sourcePath: string, folder?: string): string {
  const { dir, name } = parse(sourcePath);
  return join(folder ?? dir, `${name}-passwords.csv`);
}

export async function readPasswordSheet(source: SpreadsheetSource): Promise<PasswordSlip[]> {
  const titles = { username: ["username"], name: ["name"], group: ["group"], password: ["password"] };
  const { header, rows } = await readSpreadsheet(source, titles);
  if (!COLUMNS.every((column) => header?.columns.has(column)))
    throw new IsardError("import-not-a-sheet", { path: source.path });
  return rows.map(({ values: { username = "", name = "", group = "", password = "" } }) => ({
    username: unescapeFormula(username),
    name: unescapeFormula(name),
    group: unescapeFormula(group),
    password,
  }));
}

/** Reads the sheets of earlier runs: `NAME.csv`, `NAME-2.csv` and so on. A file that is no sheet is passed over. */
export async function findEarlierSheets(firstPath: string): Promise<EarlierSheets> {
  const { dir, name, ext } = parse(firstPath);
  const sheets: EarlierSheets["sheets"] = [];
  for (let number = 1; ; number++) {
    const path = number === 1 ? firstPath : join(dir, `${name}-${number}${ext}`);
    const stats = await lstat(path)
      .catch(ignoreMissing)
      .catch((error: unknown) => Promise.reject(fileError(error, path)));
    if (!stats) return { sheets, freePath: path };
    if (stats.isDirectory() && number === 1) throw new IsardError("file-is-folder", { path });
    // Another user of this computer could have chosen the passwords in a file of theirs.
    const isOwn = stats.isFile() && stats.uid === (process.getuid?.() ?? stats.uid);
    if (isOwn) sheets.push({ path, slips: await readPasswordSheet({ path }).catch(() => []) });
  }
}

/** Writes a new sheet with mode 0600, and returns once it is on the disk. It fails if the file exists. */
export async function writePasswordSheet(path: string, slips: PasswordSlip[], separator: string): Promise<void> {
  const csv = spreadsheetCsv([[...COLUMNS], ...slips.map((slip) => COLUMNS.map((column) => slip[column]))], separator);
  const file = await open(path, "wx", 0o600).catch((error: unknown) => Promise.reject(fileError(error, path)));
  try {
    await file.writeFile(csv);
    await file.sync();
    await file.close();
  } catch (error) {
    await file.close();
    await rm(path, { force: true });
    throw fileError(error, path);
  }
}
