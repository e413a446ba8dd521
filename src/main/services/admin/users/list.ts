import type { Group, ManagedUser } from "../../../../common/users";
import type { Ref } from "../../names/selector";
import type { OperationContext } from "../../operations/operation-context";
import type { AdminDeps } from "../deps";
import { groupSelector, readDirectory } from "../directory";

export interface UserList {
  users: ManagedUser[];
  /** Every group of the category, for the names of the users' groups. */
  groups: Group[];
}

/** The category's users by user name. With `group`, those who have it as their group or as a secondary one. */
export async function listUsers(deps: AdminDeps, input: { group?: Ref }, ctx: OperationContext): Promise<UserList> {
  const { users, groups } = await readDirectory(deps, ctx);
  const group = input.group && (await groupSelector(groups).one(input.group, { accept: "typo" }, ctx));
  const listed = group
    ? users.filter(({ groupId, secondaryGroupIds }) => groupId === group.id || secondaryGroupIds.includes(group.id))
    : users;
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return { users: listed.sort((a, b) => compare(a.username, b.username)), groups };
}
