import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";

export default defineCommand({
  name: "import",
  summary: "Create the users of a spreadsheet, and save their passwords",
  description:
    "Reads a CSV or .xlsx file with the columns name, group, and optionally username, email and role, titled in " +
    "English, Catalan or Spanish. It shows its plan and asks. Existing users are left alone, so run it again after " +
    "you mend a row. The exit code is 1 if a row was left out.",
  arguments: { file: { usage: "<file>", help: "The spreadsheet", complete: "file" } },
  flags: {
    group: { short: "g", value: "name", help: "The group of the rows that name none", single: true },
    passwords: {
      value: "file",
      help: "Where to save the password sheet; by default FILE-passwords.csv. It never replaces a file",
      complete: "file",
      single: true,
    },
    separator: {
      value: "character",
      help: "The sheet's separator. Excel in Catalan or Spanish expects a semicolon",
      choices: [",", ";"],
      default: ",",
    },
    dryRun: { help: "Show the plan, and change nothing" },
    yes: { ...yesFlag, help: "Do not ask: create missing groups, and leave bad rows out" },
    json: jsonFlag,
  },
  examples: [
    ["isard user import students.xlsx --dry-run", "See who would be created"],
    ['isard user import class.csv --group "SMX 1B" --passwords smx1b.csv', "A list with no group column"],
  ],
  run: async (context, { file }, flags) => (await import("./run-import")).runImport(context, file, flags),
});
