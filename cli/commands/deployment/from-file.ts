import { userPath } from "../../../src/main/services";
import type { CommandContext } from "../../context";
import type { FlagDefinition } from "../../definition";
import { spreadsheetMatchesJson } from "../../json/people";

export const fromFileFlag = {
  value: "file",
  help: "Add the students of a CSV or .xlsx file or a plain list, by user name or full name",
  complete: "file",
  single: true,
} as const satisfies FlagDefinition;

/** The ids of the students that `--from-file` names, and the fields that it adds to `--json`. */
export async function studentsFromFile(
  { account, services, ctx }: CommandContext,
  { fromFile, yes }: { fromFile?: string; yes?: boolean },
): Promise<{ ids: string[]; json?: object }> {
  if (fromFile === undefined) return { ids: [] };
  const source = { path: userPath(services.frontEnd.environment, fromFile) };
  const matches = await account.people.confirmSpreadsheet({ source, confirmed: yes }, ctx);
  return { ids: matches.matched.map(({ user }) => user.id), json: spreadsheetMatchesJson(matches) };
}
