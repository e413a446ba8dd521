import { sortByName } from "../../../../common/names/normalize";
import { type Group, isInGroup, type ManagedUser } from "../../../../common/users";
import type { Ref } from "../../names/selector";
import type { OperationContext } from "../../operations/operation-context";
import type { AdminDeps } from "../deps";
import { groupSelector, readDirectory } from "../directory";

export interface UserList {
  users: ManagedUser[];
  /** Every group of the category, for the names of the users' groups. */
  groups: Group[];
  /** The id of the user who is signed in. */
  selfId: string;
  categoryName: string;
}

/** The category's users by user name. With `group`, those who have it as their group or as a secondary one. */
export async function listUsers(deps: AdminDeps, input: { group?: Ref }, ctx: OperationContext): Promise<UserList> {
  const { users, groups, manager } = await readDirectory(deps, ctx);
  const group = input.group && (await groupSelector(groups).one(input.group, { accept: "typo" }, ctx));
  const listed = group ? users.filter((user) => isInGroup(user, group.id)) : users;
  const sorted = sortByName(listed.map((user) => ({ name: user.username, user }))).map(({ user }) => user);
  return { users: sorted, groups, selfId: manager.id, categoryName: manager.category.name };
}
