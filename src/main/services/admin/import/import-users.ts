import { IsardError, isIsardError } from "../../../../common/errors";
import { msg } from "../../../../common/messages/message";
import { brokenPasswordRules, type PasswordPolicy } from "../../../../common/password-policy";
import type { PasswordSlip } from "../../../../common/users";
import type { ConfirmOptions } from "../../operations/confirm-destructive";
import type { OperationContext } from "../../operations/operation-context";
import { runOnMany } from "../../operations/run-on-many";
import type { SpreadsheetSource } from "../../spreadsheets/read";
import { addGroup } from "../create-group";
import type { AdminDeps } from "../deps";
import { type Directory, readDirectory, usersOf } from "../directory";
import { USERS_AT_ONCE } from "../users/access";
import { addUser } from "../users/create";
import { generatePassword, policyForRole } from "../users/passwords";
import { defaultSheetPath, findEarlierSheets, writePasswordSheet } from "./password-sheet";
import { type ImportPlan, type PlannedUser, planImport } from "./plan";
import { type RowProblem, readRows } from "./read-rows";

export interface ImportUsersInput extends ConfirmOptions {
  source: SpreadsheetSource;
  /** The name of the group for the rows that name none. */
  group?: string;
  /** Where the password sheet goes: a file, or a folder. By default it goes beside the spreadsheet. */
  sheet?: { path: string } | { folder: string };
  separator?: "," | ";";
  dryRun?: boolean;
  /** Receives the plan before any question. */
  onPlan?: (plan: ImportPlan) => void;
}

type UserWithPassword = PlannedUser & { password: string };

export interface ImportResult {
  plan: ImportPlan;
  /** The new users that the server lists afterwards. */
  created: UserWithPassword[];
  /** The planned users that it does not list. */
  failed: (RowProblem & { username: string })[];
  /** The sheet that has the new users' passwords, or null if there are none. */
  sheetPath: string | null;
}

/** Creates the users of a spreadsheet who do not exist yet. Their passwords are on the disk before any is created. */
export async function importUsers(
  deps: AdminDeps,
  input: ImportUsersInput,
  ctx: OperationContext,
): Promise<ImportResult> {
  const directory = await readDirectory(deps, ctx);
  // A plan from an incomplete list would take existing users for new ones.
  if (!directory.users.some(({ id }) => id === directory.manager.id)) throw new IsardError("import-list-incomplete");
  const options = { defaultGroup: input.group, categoryName: directory.manager.category.name };
  const plan = planImport(await readRows(input.source, options), directory);
  input.onPlan?.(plan);
  if (input.dryRun || plan.create.length === 0) return { plan, created: [], failed: [], sheetPath: null };

  await confirmPlan(plan, deps.host, input, ctx);
  const { users, sheetPath } = await savePasswords(deps, directory, plan.create, input, ctx);
  ctx.prompter?.notify(msg("import-sheet-saved", { path: sheetPath }));
  const groupIds = new Map(directory.groups.map(({ id, name }) => [name, id]));
  for (const name of plan.newGroups) groupIds.set(name, (await addGroup(deps, directory.manager, { name }, ctx)).id);
  return { plan, sheetPath, ...(await createUsers(deps, directory, users, groupIds, ctx)) };
}

/** Asks whether to go on. Where nobody can be asked, only a plan with no new group and no bad row goes on. */
async function confirmPlan(
  { create, newGroups, problems }: ImportPlan,
  server: string,
  { confirmed }: ConfirmOptions,
  { prompter }: OperationContext,
): Promise<void> {
  const isPlain = newGroups.length === 0 && problems.length === 0;
  if (confirmed || (isPlain && !prompter?.canAsk)) return;
  if (!prompter?.canAsk) throw new IsardError("consent-needed");
  const question =
    newGroups.length > 0
      ? msg("import-with-groups-question", { count: create.length, groups: newGroups.length, server })
      : msg("import-question", { count: create.length, server });
  if (!(await prompter.confirm(question, { default: isPlain }))) throw new IsardError("declined");
}

/**
 * Gives each user a password, and saves the sheet. A user whom an interrupted run put in a sheet keeps that password,
 * since the sheet may have been printed.
 */
async function savePasswords(
  deps: AdminDeps,
  directory: Directory,
  planned: PlannedUser[],
  { source, sheet, separator = "," }: ImportUsersInput,
  ctx: OperationContext,
): Promise<{ users: UserWithPassword[]; sheetPath: string }> {
  const firstPath = sheet && "path" in sheet ? sheet.path : defaultSheetPath(source.path, sheet?.folder);
  const { sheets, freePath } = await findEarlierSheets(firstPath);
  const keyOf = ({ username, name, group }: Omit<PasswordSlip, "password">): string =>
    [username, name, group].join("\n");
  const saved = new Map(
    sheets.flatMap(({ path, slips }) => slips.map((slip) => [keyOf(slip), { path, password: slip.password }] as const)),
  );
  const policies = new Map<string, PasswordPolicy>();
  const users: UserWithPassword[] = [];
  const paths = new Set<string>();
  for (const user of planned) {
    const policy = policies.get(user.role) ?? (await policyForRole(deps, directory, user.role, ctx));
    policies.set(user.role, policy);
    const earlier = saved.get(keyOf(user));
    const isKept = earlier?.password && brokenPasswordRules(policy, earlier.password, user.username).length === 0;
    users.push({ ...user, password: isKept ? earlier.password : generatePassword(policy, user.username) });
    paths.add(isKept ? earlier.path : freePath);
  }
  const [onlyPath = freePath] = paths.size === 1 ? paths : [];
  if (onlyPath === freePath) await writePasswordSheet(freePath, users, separator);
  return { users, sheetPath: onlyPath };
}

/**
 * Creates the users with one request each, and reads back who exists. The server's bulk route is not used: it skips
 * the limit on users, finds no group with an apostrophe on 16, and there drops a whole batch for one bad row.
 */
async function createUsers(
  deps: AdminDeps,
  { manager }: Directory,
  users: UserWithPassword[],
  groupIds: Map<string, string>,
  ctx: OperationContext,
): Promise<Pick<ImportResult, "created" | "failed">> {
  const lostServer = new AbortController();
  const outcomes = await runOnMany(
    users,
    {
      limit: USERS_AT_ONCE,
      describePending: () => msg("import-creating"),
      run(user, itemCtx) {
        lostServer.signal.throwIfAborted();
        return addUser(
          deps,
          manager,
          { ...user, groupId: groupIds.get(user.group) ?? "", secondaryGroupIds: [] },
          itemCtx,
        );
      },
      onOutcome(outcome) {
        if (!outcome.ok && isAboutServer(outcome.error)) lostServer.abort(outcome.error);
      },
    },
    ctx,
  );
  ctx.signal?.throwIfAborted();
  const listed = new Set((await usersOf(deps, manager, ctx)).map(({ id }) => id));
  const created: ImportResult["created"] = [];
  const failed: ImportResult["failed"] = [];
  for (const outcome of outcomes) {
    const { line, username } = outcome.item;
    if (outcome.ok && listed.has(outcome.value)) created.push(outcome.item);
    else
      failed.push({
        line,
        username,
        error: outcome.ok ? new IsardError("import-not-listed", { username }) : outcome.error,
      });
  }
  return { created, failed };
}

/** Whether a failure is about the server or the session, so that every later request would meet it too. */
function isAboutServer(error: IsardError): boolean {
  const { kind } = error;
  return kind === "signed-out" || isIsardError(error, "unreachable", "reply-lost", "server-down", "maintenance");
}
