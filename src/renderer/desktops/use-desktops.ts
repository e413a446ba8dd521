import { type QueryClient, skipToken, useQuery, useQueryClient } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import { applyListUpdate, type ListUpdate, type LiveList } from "../../common/live-list";
import type { Desktop } from "../../main/backend/contract";
import { errorData } from "../api/errors";
import { useTRPC } from "../api/trpc";

// The cache entry of the desktop list. The subscription fills it, so it has no query function.
const DESKTOPS_QUERY = { queryKey: ["live-desktops"], queryFn: skipToken, gcTime: Infinity } as const;

const NOT_LOADED: LiveList<Desktop> = {};

export function useDesktops(): LiveList<Desktop> {
  return useQuery<LiveList<Desktop>>(DESKTOPS_QUERY).data ?? NOT_LOADED;
}

/** The desktops as they are now, for code that must not rerender when they change. */
export function cachedDesktops(queryClient: QueryClient): readonly Desktop[] {
  return queryClient.getQueryData<LiveList<Desktop>>(DESKTOPS_QUERY.queryKey)?.items ?? [];
}

export function useDesktop(id: string | undefined): Desktop | undefined {
  const select = (list: LiveList<Desktop>): Desktop | undefined => list.items?.find((desktop) => desktop.id === id);
  return useQuery({ ...DESKTOPS_QUERY, select }).data;
}

/** Keeps the cached desktop list up to date. Call it from one component only. */
export function useDesktopSubscription(): void {
  const queryClient = useQueryClient();
  const onData = (update: ListUpdate<Desktop>): void => {
    queryClient.setQueryData<LiveList<Desktop>>(DESKTOPS_QUERY.queryKey, (list) => applyListUpdate(list, update));
    // Refetch the failed queries. A fresh list means that the server can be reached again.
    if (update.type === "list" && !update.savedAt) {
      void queryClient.invalidateQueries({ predicate: ({ state }) => state.status === "error" });
    }
  };
  const onError = (error: unknown): void => onData({ type: "error", error: errorData(error) });
  useSubscription(useTRPC().desktops.watch.subscriptionOptions(undefined, { onData, onError }));
}
