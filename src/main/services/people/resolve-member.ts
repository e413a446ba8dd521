import type { Member } from "../../../common/model";
import { foldName } from "../../../common/names/normalize";
import { type ResolveOptions, resolveName } from "../names/resolve";
import type { OperationContext } from "../operations/operation-context";

/** Finds a group or user by a typed name. A user name is tried first, since it is unique and full names are not. */
export async function resolveMember<T extends Member>(
  members: readonly T[],
  query: string,
  options: ResolveOptions,
  ctx: OperationContext,
): Promise<T> {
  const byUsername = members.filter(({ username }) => username !== null && foldName(username) === foldName(query));
  return byUsername.length === 1 && byUsername[0] ? byUsername[0] : resolveName(members, query, options, ctx);
}

export async function resolveMembers<T extends Member>(
  members: readonly T[],
  queries: readonly string[],
  options: ResolveOptions,
  ctx: OperationContext,
): Promise<T[]> {
  const found = new Set<T>();
  for (const query of queries) found.add(await resolveMember(members, query, options, ctx));
  return [...found];
}
