import { skipToken, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { type CheckReport, mergeReports, type StudentMark } from "../../common/checks";
import type { ChecksEvent } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";

/** Whose desktops are checked: a class's, or one of the user's own. */
export interface CheckTarget {
  kind: "class" | "desktop";
  id: string;
}

/** What is kept of a target while the user is on other pages. */
interface KeptRun {
  path: string;
  report?: CheckReport;
}

interface RunOptions {
  path?: string;
  start?: boolean;
  /** The students to check again. The results of the others stay. */
  students?: StudentMark[];
  repeat?: boolean;
}

export interface CheckRun extends KeptRun {
  state: "idle" | "running" | "repeating";
  error: unknown;
  begin(options?: RunOptions): void;
  stop(): void;
}

const NOT_RUN: KeptRun = { path: "" };

/** Runs a checks file, and gathers the students' results as they come. Leaving the page stops it. */
export function useCheckRun({ kind, id }: CheckTarget): CheckRun {
  const { checks } = useTRPCClient();
  const queryClient = useQueryClient();
  const queryKey = ["check-run", kind, id];
  const kept = useQuery<KeptRun>({ queryKey, queryFn: skipToken, gcTime: Infinity }).data ?? NOT_RUN;
  const keep = (change: (last: KeptRun) => Partial<KeptRun>): void =>
    void queryClient.setQueryData<KeptRun>(queryKey, (last = NOT_RUN) => ({ ...last, ...change(last) }));
  const [state, setState] = useState<CheckRun["state"]>("idle");
  const [error, setError] = useState<unknown>();
  const subscription = useRef<{ unsubscribe(): void }>(undefined);
  useEffect(() => () => subscription.current?.unsubscribe(), []);

  const stop = (): void => {
    subscription.current?.unsubscribe();
    setState("idle");
  };
  const begin = ({ path = kept.path, start = false, students, repeat = false }: RunOptions = {}): void => {
    subscription.current?.unsubscribe();
    setState(repeat ? "repeating" : "running");
    setError(undefined);
    keep(() => ({ path }));
    const studentDesktops = students?.flatMap((student) => student.checks.flatMap(({ desktopId }) => desktopId ?? []));
    const target = kind === "class" ? { classId: id, desktopIds: [...new Set(studentDesktops)] } : { desktopIds: [id] };
    const onData = (event: ChecksEvent): void => {
      if (event.type === "error") return void setError(event.error);
      setError(undefined);
      // A finished round of everybody replaces the report, so that a student who left the class goes.
      const isWhole = event.type === "done" && !students;
      keep(({ report }) => ({ report: isWhole ? event.report : mergeReports(report, event.report) }));
    };
    const onError = (failure: unknown): void => {
      setError(failure);
      setState("idle");
    };
    subscription.current = checks.run.subscribe(
      { ...target, path, start, repeat },
      { context: { repeatable: false }, onData, onError, onComplete: () => setState("idle") },
    );
  };
  return { ...kept, state, error, begin, stop };
}
