import { type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import { useState } from "react";
import { applyListUpdate, type ListUpdate, type LiveList } from "../../common/live-list";
import type { Deployment, StudentDesktop } from "../../main/backend/contract";
import { errorData } from "../api/errors";
import { useTRPC } from "../api/trpc";

export function useClasses(): UseQueryResult<Deployment[], unknown> {
  return useQuery(useTRPC().classes.list.queryOptions());
}

/** Returns a function that refetches the classes. Call it after a change, since events may be blocked. */
export function useReloadClasses(): () => Promise<void> {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  return () => queryClient.invalidateQueries(trpc.classes.pathFilter());
}

export function useStudentDesktops(classId: string): LiveList<StudentDesktop> & { retry: () => void } {
  const [list, setList] = useState<LiveList<StudentDesktop>>({});
  const onData = (update: ListUpdate<StudentDesktop>): void => setList((last) => applyListUpdate(last, update));
  const onError = (error: unknown): void => onData({ type: "error", error: errorData(error) });
  const { reset } = useSubscription(useTRPC().classes.watch.subscriptionOptions({ id: classId }, { onData, onError }));
  return { ...list, retry: reset };
}
