import { type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import { useEffect, useRef, useState } from "react";
import { applyListUpdate, type ListUpdate, type LiveList } from "../../common/live-list";
import type { Deployment, StudentDesktop } from "../../main/backend/contract";
import { errorData } from "../api/errors";
import { useTRPC, useTRPCClient } from "../api/trpc";

export function useClasses(): UseQueryResult<Deployment[], unknown> {
  return useQuery(useTRPC().classes.list.queryOptions());
}

/** Returns a function that refetches the classes. Call it after a change, since events may be blocked. */
export function useReloadClasses(): () => Promise<void> {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  return () => queryClient.invalidateQueries(trpc.classes.pathFilter());
}

/** A student's desktop as the class page shows it. `username` is undefined until it has loaded. */
export type StudentRow = StudentDesktop & { username?: string | null };

export function useStudentDesktops(classId: string): LiveList<StudentRow> & { retry: () => void } {
  const [list, setList] = useState<LiveList<StudentDesktop>>({});
  const onData = (update: ListUpdate<StudentDesktop>): void => setList((last) => applyListUpdate(last, update));
  const onError = (error: unknown): void => onData({ type: "error", error: errorData(error) });
  const { reset } = useSubscription(useTRPC().classes.watch.subscriptionOptions({ id: classId }, { onData, onError }));
  const usernames = useUsernames(classId, list.items);
  const items = list.items?.map((desktop) => ({ ...desktop, username: usernames?.[desktop.student.id] }));
  return { ...list, items, retry: reset };
}

/** The user names of a class, by user id. They are read again only when a student without one appears. */
function useUsernames(classId: string, desktops: StudentDesktop[] = []): Record<string, string | null> | undefined {
  const { classes } = useTRPCClient();
  // The key is outside `trpc.classes`, which is refetched at every start and stop in the class.
  const { data, isFetching, refetch } = useQuery({
    queryKey: ["usernames", classId],
    queryFn: () => classes.usernames.query({ id: classId }),
  });
  const unknownIds = desktops.flatMap(({ student }) => (data && !(student.id in data) ? student.id : [])).join();
  const requestedIds = useRef("");
  useEffect(() => {
    if (!unknownIds || isFetching || unknownIds === requestedIds.current) return;
    requestedIds.current = unknownIds;
    void refetch();
  }, [unknownIds, isFetching, refetch]);
  return data;
}
