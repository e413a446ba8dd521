import { type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import { useEffect, useRef, useState } from "react";
import { applyListUpdate, type ListUpdate, type LiveList } from "../../common/live-list";
import { machineOf } from "../../common/names/machines";
import { desktopTitle } from "../../common/names/students";
import type { Outputs, SchoolClass, StudentDesktop } from "../../main/backend/contract";
import { errorData } from "../api/errors";
import { useTRPC, useTRPCClient } from "../api/trpc";

export function useClasses(): UseQueryResult<SchoolClass[], unknown> {
  return useQuery(useTRPC().classes.list.queryOptions());
}

/** Returns a function that refetches the classes. Call it after a change, since events may be blocked. */
export function useReloadClasses(): () => Promise<void> {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  return () => queryClient.invalidateQueries(trpc.classes.pathFilter());
}

/** A student's desktop as the class page shows it. The fields of `ClassMember` are undefined until they have loaded. */
export type StudentRow = StudentDesktop & { machine: string; title: string } & Partial<ClassMember>;

type ClassMember = Outputs["classes"]["members"][string];

export function useStudentDesktops(schoolClass: SchoolClass): LiveList<StudentRow> & { retry: () => void } {
  const deploymentIds = schoolClass.deployments.map(({ id }) => id);
  const [list, setList] = useState<LiveList<StudentDesktop>>({});
  const onData = (update: ListUpdate<StudentDesktop>): void => setList((last) => applyListUpdate(last, update));
  const onError = (error: unknown): void => onData({ type: "error", error: errorData(error) });
  const { reset } = useSubscription(
    useTRPC().classes.watch.subscriptionOptions({ deploymentIds }, { onData, onError }),
  );
  const members = useMembers(schoolClass.id, list.items);
  const items = list.items?.map((desktop) => {
    const row = { ...desktop, machine: machineOf(schoolClass, desktop), ...members?.[desktop.student.id] };
    return { ...row, title: desktopTitle(schoolClass, row) };
  });
  return { ...list, items, retry: reset };
}

/** The members of a class, by user id. They are read again only when an unknown one appears. */
function useMembers(classId: string, desktops: StudentDesktop[] = []): Record<string, ClassMember> | undefined {
  const { classes } = useTRPCClient();
  // The key is outside `trpc.classes`, which is refetched at every start and stop in the class.
  const { data, isFetching, refetch } = useQuery({
    queryKey: ["class-members", classId],
    queryFn: () => classes.members.query({ id: classId }),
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
