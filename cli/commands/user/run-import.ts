import { IsardError } from "../../../src/common/errors";
import { formatText } from "../../../src/common/messages/format";
import { type ImportPlan, type ImportResult, userPath } from "../../../src/main/services";
import type { CommandContext } from "../../context";
import type { Io } from "../../io/io";
import { errorJson } from "../../json/error";
import { importJson } from "../../json/user";

interface ImportFlags {
  group?: string;
  passwords?: string;
  separator: "," | ";";
  dryRun?: boolean;
  yes?: boolean;
}

/** Runs `user import`. It prints the plan first, and then the result. */
export async function runImport(
  { account, services, io }: CommandContext,
  file: string,
  { group, passwords, separator, dryRun, yes }: ImportFlags,
): Promise<void> {
  const pathOf = (typed: string): string => userPath(services.frontEnd.environment, typed);
  const sheet = passwords === undefined ? undefined : { path: pathOf(passwords) };
  const onPlan = (plan: ImportPlan): void => printPlan(io, plan);
  const input = { source: { path: pathOf(file) }, group, sheet, separator, dryRun, confirmed: yes, onPlan };
  const { users } = await account.loadAdmin();
  const result = await io.withProgress((ctx) => users.import(input, ctx));
  if (!io.json) printProblems(io, result.failed);
  io.print(importJson(result), summary(result, dryRun));

  const lines = [...result.plan.problems, ...result.failed].map(({ line }) => line).sort((a, b) => a - b);
  if (lines.length === 0) return;
  const listed = lines.slice(0, 20).join(", ") + (lines.length > 20 ? ", …" : "");
  throw new IsardError("import-rows-left-out", { count: lines.length, lines: listed });
}

function printPlan(io: Io, { create, newGroups, notices, problems }: ImportPlan): void {
  for (const { text } of notices) io.note(text);
  if (!io.json) {
    for (const name of newGroups) io.print(null, `+ group ${name}`);
    for (const { username, name, group, role } of create)
      io.print(null, `+ ${username}: ${name}, in ${group}${role === "user" ? "" : `, with the role ${role}`}`);
  }
  printProblems(io, problems);
}

function printProblems(io: Io, problems: ImportPlan["problems"]): void {
  for (const { line, error } of problems) io.warn(`Line ${line}: ${error.message} ${errorJson(error).next}`);
}

function summary({ plan, created }: ImportResult, dryRun: boolean | undefined): string {
  const counts = { users: (dryRun ? plan.create : created).length, groups: plan.newGroups.length };
  const users = formatText("{users, plural, one {# user} other {# users}}", counts);
  const groups = counts.groups > 0 ? formatText(" and {groups, plural, one {# group} other {# groups}}", counts) : "";
  const existing = plan.existing.length > 0 ? ` ${plan.existing.length} already existed.` : "";
  return dryRun
    ? `Would create ${users}${groups}.${existing} Nothing was changed.`
    : `Created ${users}${groups}.${existing}`;
}
