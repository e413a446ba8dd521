import { IsardError } from "../../../../common/errors";
import type { User } from "../../../../common/model";
import { foldName } from "../../../../common/names/normalize";
import type { AssignableRole, Group, PasswordSlip } from "../../../../common/users";
import type { NewUser } from "../../../isardvdi/admin/users";
import type { Ref } from "../../names/selector";
import type { OperationContext } from "../../operations/operation-context";
import { sendOnce } from "../../operations/send-once";
import type { AdminDeps } from "../deps";
import { groupSelector, readDirectory, usersOf } from "../directory";
import { checkUserFields, tidyName } from "./fields";
import { generatePassword, policyForRole } from "./passwords";

export interface CreateUserInput {
  username: string;
  name: string;
  email?: string;
  role?: AssignableRole;
  group: Ref;
  secondaryGroups?: Ref[];
  /** Without it, a password is generated. */
  password?: string;
}

export async function createUser(
  deps: AdminDeps,
  input: CreateUserInput,
  ctx: OperationContext,
): Promise<PasswordSlip & { id: string }> {
  const { role = "user" } = input;
  const [username, name, email] = [input.username.trim(), tidyName(input.name), input.email?.trim()];
  checkUserFields({ username, name, email });
  const directory = await readDirectory(deps, ctx);
  // The server would accept `Aina` beside `aina`, and a local account beside a SAML one of the same name.
  const namesake = directory.users.find((user) => foldName(user.username) === foldName(username));
  if (namesake) throw new IsardError("user-exists", { username: namesake.username, name: namesake.name });
  const group = await groupSelector(directory.groups).one(input.group, { accept: "confirm" }, ctx);
  const secondaryGroupIds = await groupIdsOf(directory.groups, input.secondaryGroups, ctx);
  const password = input.password ?? generatePassword(await policyForRole(deps, directory, role, ctx), username);
  const user = { username, name, email: email || null, role, password, groupId: group.id, secondaryGroupIds };
  return { id: await addUser(deps, directory.manager, user, ctx), username, name, group: group.name, password };
}

/** Creates a user whose fields the caller has checked, and returns the id. */
export function addUser(
  deps: AdminDeps,
  manager: User,
  user: Omit<NewUser, "categoryId">,
  ctx: OperationContext,
): Promise<string> {
  return sendOnce(
    () => deps.adminApi.createUser({ ...user, categoryId: manager.category.id }, ctx.signal),
    async () => (await usersOf(deps, manager, ctx)).find(({ username }) => username === user.username)?.id,
    ctx.signal,
  );
}

export async function groupIdsOf(groups: Group[], refs: Ref[] | undefined, ctx: OperationContext): Promise<string[]> {
  const ids = new Set<string>();
  for (const ref of refs ?? []) ids.add((await groupSelector(groups).one(ref, { accept: "confirm" }, ctx)).id);
  return [...ids];
}
