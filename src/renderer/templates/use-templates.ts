import { type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import type { Template } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";

/** Returns the templates. They are refetched when the page opens, since events cover only the user's own. */
export function useTemplates(): UseQueryResult<Template[], unknown> {
  const trpc = useTRPC();
  const refresh = useRefreshTemplates();
  // Refetch when a task ends. Where WebSockets are blocked, nothing else announces a new template.
  useSubscription(trpc.tasks.endings.subscriptionOptions(undefined, { onData: () => void refresh() }));
  return useQuery(trpc.templates.listAll.queryOptions(undefined, { staleTime: 0 }));
}

/** Returns a function that refetches every template query. */
export function useRefreshTemplates(): () => Promise<void> {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  return () => queryClient.invalidateQueries(trpc.templates.pathFilter());
}
