import { type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import type { GroupSummary } from "../../common/groups";
import { useTRPC } from "../api/trpc";

export function useGroups(): UseQueryResult<GroupSummary[], unknown> {
  return useQuery(useTRPC().groups.list.queryOptions(undefined, { staleTime: 0 }));
}

/** Returns a function that reads the manager's lists again. The server sends no events about them. */
export function useRefreshManagerLists(): () => Promise<unknown> {
  const { groups, users, category } = useTRPC();
  const cache = useQueryClient();
  return () =>
    Promise.all(
      [groups.pathFilter(), users.pathFilter(), category.pathFilter()].map((filter) => cache.invalidateQueries(filter)),
    );
}
