import type { SpreadsheetSource } from "../../spreadsheets/read";
import type { AdminDeps } from "../deps";
import type { importUsers } from "../import/import-users";
import { createUser } from "./create";
import { deleteUsers } from "./delete";
import { editUsers, setActive } from "./edit";
import { listUsers } from "./list";
import { resetPassword } from "./reset-password";

export const userActions = {
  list: listUsers,
  create: createUser,
  edit: editUsers,
  setActive,
  resetPassword,
  delete: deleteUsers,
  // These two load the spreadsheet libraries on demand.
  import: async (...args: Parameters<typeof importUsers>) =>
    (await import("../import/import-users")).importUsers(...args),
  readPasswordSheet: async (_deps: AdminDeps, source: SpreadsheetSource) =>
    (await import("../import/password-sheet")).readPasswordSheet(source),
};
