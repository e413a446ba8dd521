import { type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import type { Template } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";

/** The server tells only of one's own templates, so the list is read again whenever the page opens. */
export function useTemplates(): UseQueryResult<Template[], unknown> {
  const trpc = useTRPC();
  const refresh = useRefreshTemplates();
  // Where WebSockets are blocked, the end of its task is the only sign of a new template.
  useSubscription(trpc.tasks.endings.subscriptionOptions(undefined, { onData: () => void refresh() }));
  return useQuery(trpc.library.templates.listAll.queryOptions(undefined, { staleTime: 0 }));
}

/** Has everything that is shown about templates read again. */
export function useRefreshTemplates(): () => Promise<void> {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  return () => queryClient.invalidateQueries(trpc.library.templates.pathFilter());
}
