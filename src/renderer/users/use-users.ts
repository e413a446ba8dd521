import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useDeferredValue, useMemo } from "react";
import { searchText } from "../../common/names/normalize";
import { ASSIGNABLE_ROLES, isInGroup, type ManagedUser } from "../../common/users";
import type { Outputs } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { useLabels } from "../i18n";

export type UserList = Outputs["users"]["list"];

/** The category's users. The list can be megabytes long, so it is not polled, and not compared with the last one. */
export function useUsers(): UseQueryResult<UserList, unknown> {
  return useQuery(useTRPC().users.list.queryOptions(undefined, { staleTime: 0, structuralSharing: false }));
}

/** The users who match every word of a search, and belong to the group if one is given. */
export function useMatchingUsers(users: ManagedUser[], search: string, groupId: string): ManagedUser[] {
  const texts = useMemo(
    () => users.map(({ username, name, email }) => searchText(`${username} ${name} ${email ?? ""}`)),
    [users],
  );
  const deferred = useDeferredValue(search);
  return useMemo(() => {
    const words = searchText(deferred).split(/\s+/).filter(Boolean);
    return users.filter(
      (user, index) => words.every((word) => texts[index]?.includes(word)) && (!groupId || isInGroup(user, groupId)),
    );
  }, [users, texts, deferred, groupId]);
}

/** Returns a function that names a role. An unknown one is shown as the server names it. */
export function useRoleName(): (role: string) => string {
  const t = useLabels("users");
  return (role) => {
    const known = [...ASSIGNABLE_ROLES, "admin" as const].find((each) => each === role);
    return known ? t(`role-${known}`) : role;
  };
}
