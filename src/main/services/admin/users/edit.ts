import { IsardError } from "../../../../common/errors";
import { msg } from "../../../../common/messages/message";
import type { User } from "../../../../common/model";
import type { BatchResult } from "../../../../common/outcomes";
import type { AssignableRole, ManagedUser } from "../../../../common/users";
import type { UserChange } from "../../../isardvdi/admin/users";
import type { Ref, Selection } from "../../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../../operations/confirm-destructive";
import type { OperationContext } from "../../operations/operation-context";
import { runOnMany } from "../../operations/run-on-many";
import { changeOnce } from "../../operations/send-once";
import type { AdminDeps } from "../deps";
import { groupSelector, readDirectory, type UserByUsername, userSelector, usersOf } from "../directory";
import { listUsernames, requireAllowed, USERS_AT_ONCE } from "./access";
import { groupIdsOf } from "./create";
import { checkUserFields, tidyName } from "./fields";

export interface EditUsersInput extends ConfirmOptions {
  selection: Selection;
  name?: string;
  /** An empty text removes the address. */
  email?: string;
  role?: AssignableRole;
  group?: Ref;
  addGroups?: Ref[];
  removeGroups?: Ref[];
}

export interface UserEdit {
  changed: boolean;
  /** The server ended the user's session. A change of secondary groups alone does not. */
  signedOut: boolean;
}

type FieldChange = Omit<UserChange, "password">;

/** Edits users. It sends only what differs, since every edit signs its user out. */
export async function editUsers(
  deps: AdminDeps,
  input: EditUsersInput,
  ctx: OperationContext,
): Promise<BatchResult<UserByUsername, UserEdit>> {
  const fields = { name: input.name === undefined ? undefined : tidyName(input.name), email: input.email?.trim() };
  checkUserFields(fields);
  const { manager, users, groups } = await readDirectory(deps, ctx);
  const { items, misses, single } = await userSelector(users).many(input.selection, { accept: "confirm" }, ctx);
  if (items.length > 1 && (fields.name !== undefined || fields.email !== undefined))
    throw new IsardError("user-edit-needs-one", { count: items.length });
  const group = input.group && (await groupSelector(groups).one(input.group, { accept: "confirm" }, ctx));
  const added = await groupIdsOf(groups, input.addGroups, ctx);
  const removed = await groupIdsOf(groups, input.removeGroups, ctx);
  const wanted: FieldChange = { ...fields, role: input.role, groupId: group?.id };

  const self = items.find(({ user }) => user.id === manager.id && !isEmpty(differences(user, wanted)));
  if (self && differences(self.user, wanted).role) requireAllowed(manager, "change-role", self.user);
  const moved = items.filter(({ user }) => group && user.groupId !== group.id);
  if (group && moved.length > 0) {
    const params = { count: moved.length, names: listUsernames(moved), group: group.name };
    const details = [msg("user-move-effects"), msg("user-move-alternative"), ...(self ? [msg("user-self-edit")] : [])];
    await confirmDestructive({ question: msg("user-move-question", params), details }, input, ctx);
  } else if (self) {
    await confirmDestructive({ question: msg("user-self-question"), details: [msg("user-self-edit")] }, input, ctx);
  }

  const run = async ({ user }: UserByUsername): Promise<UserEdit> => {
    requireAllowed(manager, "edit-user", user);
    const toAdd = added.filter((id) => id !== (group?.id ?? user.groupId) && !user.secondaryGroupIds.includes(id));
    const toRemove = removed.filter((id) => user.secondaryGroupIds.includes(id));
    if (toRemove.length < removed.length && removed.includes(group?.id ?? user.groupId))
      throw new IsardError("user-group-not-secondary", { username: user.username });
    if (toAdd.length > 0) await deps.adminApi.changeSecondaryGroups(user.id, "add", toAdd, ctx.signal);
    if (toRemove.length > 0) await deps.adminApi.changeSecondaryGroups(user.id, "delete", toRemove, ctx.signal);
    const signedOut = await changeUser(deps, manager, user, wanted, ctx);
    return { changed: signedOut || toAdd.length + toRemove.length > 0, signedOut };
  };
  // The manager's own edit comes last, since it ends the session that the others need.
  const others = items.filter((item) => item !== self);
  const outcomes = await runOnMany(others, { run, limit: USERS_AT_ONCE }, ctx);
  if (self) outcomes.push(...(await runOnMany([self], { run }, ctx)));
  return { outcomes, misses, single };
}

/** Disables or enables users. It asks first for several, if somebody can be asked. */
export async function setActive(
  deps: AdminDeps,
  input: ConfirmOptions & { selection: Selection; active: boolean },
  ctx: OperationContext,
): Promise<BatchResult<UserByUsername, UserEdit>> {
  const { active } = input;
  const { manager, users } = await readDirectory(deps, ctx);
  const { items, misses, single } = await userSelector(users).many(input.selection, { accept: "confirm" }, ctx);
  if (!active && items.length > 1 && ctx.prompter?.canAsk) {
    const question = msg("user-disable-question", { count: items.length, names: listUsernames(items) });
    await confirmDestructive({ question, details: [msg("user-disable-effects")] }, input, ctx);
  }
  const run = async ({ user }: UserByUsername): Promise<UserEdit> => {
    if (user.active !== active) requireAllowed(manager, "disable-user", user);
    const changed = await changeUser(deps, manager, user, { active }, ctx);
    return { changed, signedOut: changed && !active };
  };
  return { outcomes: await runOnMany(items, { run, limit: USERS_AT_ONCE }, ctx), misses, single };
}

/** Sends the fields that differ, and returns whether there were any. */
async function changeUser(
  deps: AdminDeps,
  manager: User,
  user: ManagedUser,
  wanted: FieldChange,
  ctx: OperationContext,
): Promise<boolean> {
  const change = differences(user, wanted);
  if (isEmpty(change)) return false;
  await changeOnce(
    () => deps.adminApi.editUser(user.id, change, ctx.signal),
    async () =>
      (await usersOf(deps, manager, ctx)).some((now) => now.id === user.id && isEmpty(differences(now, change))),
    ctx.signal,
  );
  return true;
}

function differences(user: ManagedUser, wanted: FieldChange): FieldChange {
  const differs = ([key, value]: [string, unknown]): boolean =>
    value !== undefined && value !== (user[key as keyof FieldChange] ?? "");
  return Object.fromEntries(Object.entries(wanted).filter(differs));
}

function isEmpty(change: FieldChange): boolean {
  return Object.keys(change).length === 0;
}
