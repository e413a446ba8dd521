import type { SpreadsheetSource } from "../../spreadsheets/read";
import type { AdminDeps } from "../deps";
import type { importUsers } from "./import-users";

/** The actions that read a spreadsheet. They load its libraries on demand. */
export const importActions = {
  import: async (...args: Parameters<typeof importUsers>) => (await import("./import-users")).importUsers(...args),
  readPasswordSheet: async (_deps: AdminDeps, source: SpreadsheetSource) =>
    (await import("./password-sheet")).readPasswordSheet(source),
};
