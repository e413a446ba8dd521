import { IsardError } from "../../../common/errors";
import type { Member, Roster } from "../../../common/model";
import { foldName } from "../../../common/names/normalize";
import { type NameKind, type ResolveOptions, resolveName } from "../names/resolve";

export function checkRoster(roster: Roster): Roster {
  if (roster.groups.length + roster.users.length === 0) throw new IsardError("class-needs-students");
  return roster;
}

/** A user name is unique, so it wins over the names that people share. */
export async function resolveMember<T extends Member>(
  members: readonly T[],
  query: string,
  kind: NameKind,
  resolving: ResolveOptions,
): Promise<T> {
  const byUsername = members.filter(({ username }) => username !== null && foldName(username) === foldName(query));
  return byUsername.length === 1 && byUsername[0] ? byUsername[0] : resolveName(members, query, kind, resolving);
}

export async function resolveMembers<T extends Member>(
  members: readonly T[],
  queries: readonly string[],
  kind: NameKind,
  resolving: ResolveOptions,
): Promise<T[]> {
  const found = new Set<T>();
  for (const query of queries) found.add(await resolveMember(members, query, kind, resolving));
  return [...found];
}
