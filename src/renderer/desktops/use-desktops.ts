import { skipToken, useQuery, useQueryClient } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import { applyListUpdate, type ListUpdate, type LiveList } from "../../common/live-list";
import type { Desktop } from "../../main/backend/contract";
import { errorData } from "../api/errors";
import { useTRPC } from "../api/trpc";

// Never fetched: the subscription fills it.
const DESKTOPS_QUERY = { queryKey: ["live-desktops"], queryFn: skipToken, gcTime: Infinity } as const;

const NOT_LOADED: LiveList<Desktop> = {};

export function useDesktops(): LiveList<Desktop> {
  return useQuery<LiveList<Desktop>>(DESKTOPS_QUERY).data ?? NOT_LOADED;
}

export function useDesktop(id: string | undefined): Desktop | undefined {
  const select = (list: LiveList<Desktop>): Desktop | undefined => list.items?.find((desktop) => desktop.id === id);
  return useQuery({ ...DESKTOPS_QUERY, select }).data;
}

/** Mounted once. */
export function useDesktopSubscription(): void {
  const queryClient = useQueryClient();
  const onData = (update: ListUpdate<Desktop>): void => {
    queryClient.setQueryData<LiveList<Desktop>>(DESKTOPS_QUERY.queryKey, (list) => applyListUpdate(list, update));
    // A whole list comes when the server is back, so whatever failed meanwhile can be read too.
    if (update.type === "list" && !update.savedAt) {
      void queryClient.invalidateQueries({ predicate: ({ state }) => state.status === "error" });
    }
  };
  const onError = (error: unknown): void => onData({ type: "error", error: errorData(error) });
  useSubscription(useTRPC().desktops.watch.subscriptionOptions(undefined, { onData, onError }));
}
