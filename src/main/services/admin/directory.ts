import { IsardError } from "../../../common/errors";
import type { User } from "../../../common/model";
import { can } from "../../../common/permissions";
import type { Group, ManagedUser } from "../../../common/users";
import { Selector } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import type { AdminDeps } from "./deps";

/** The users and groups of the signed-in manager's category, as they were at one moment. */
export interface Directory {
  manager: User;
  users: ManagedUser[];
  groups: Group[];
}

/** A user whose `name` is the user name, since that is what commands take and messages show. */
export interface UserByUsername {
  id: string;
  name: string;
  user: ManagedUser;
}

/** Returns the signed-in user, and refuses one who is not a manager. */
export async function requireManager({ api }: AdminDeps, { signal }: OperationContext): Promise<User> {
  const user = await api.user(signal);
  if (!can(user, "manage-users")) throw new IsardError("managers-only", { role: user.role });
  return user;
}

/** The groups of the manager's category, by name. */
export async function groupsOf({ adminApi }: AdminDeps, manager: User, { signal }: OperationContext): Promise<Group[]> {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const groups = (await adminApi.groups(signal)).filter(({ categoryId }) => categoryId === manager.category.id);
  return groups.sort((a, b) => compare(a.name, b.name));
}

/** The users of the manager's category, in the server's order. */
export async function usersOf(
  { adminApi }: AdminDeps,
  manager: User,
  { signal }: OperationContext,
): Promise<ManagedUser[]> {
  return (await adminApi.users(signal)).filter(({ categoryId }) => categoryId === manager.category.id);
}

export async function readDirectory(deps: AdminDeps, ctx: OperationContext): Promise<Directory> {
  const manager = await requireManager(deps, ctx);
  const [users, groups] = await Promise.all([usersOf(deps, manager, ctx), groupsOf(deps, manager, ctx)]);
  return { manager, users, groups };
}

export function groupSelector(groups: Group[]): Selector<Group> {
  return new Selector({ noun: "group of the category", list: async () => groups });
}

export function userSelector(users: ManagedUser[]): Selector<UserByUsername> {
  const items = users.map((user) => ({ id: user.id, name: user.username, user }));
  return new Selector({ noun: "user of the category", list: async () => items, hint: ({ user }) => user.name });
}
