import { useSubscription } from "@trpc/tanstack-react-query";
import { useEffect, useState } from "react";
import type { ExamView } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { useShowErrorAbout } from "../components";

/** The user's exams on this computer. They are undefined until they have loaded. */
export function useExams(): { exams: ExamView[] | undefined; error: unknown; retry: () => void } {
  const { data, error, reset } = useSubscription(useTRPC().exams.watch.subscriptionOptions());
  return { exams: data, error, retry: reset };
}

export function useExamActions({
  classId: id,
  className: name,
}: ExamView): Record<"finish" | "cancel", () => Promise<void>> {
  const { exams } = useTRPCClient();
  const showError = useShowErrorAbout()(name);
  return {
    finish: () => exams.finish.mutate({ id, name }).catch(showError),
    cancel: () => exams.cancel.mutate({ id }).catch(showError),
  };
}

/** The time now, updated every second. */
export function useNow(): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  return now;
}

export function incompleteNames({ students }: ExamView): string[] {
  return students.filter(({ state }) => state === "incomplete").map(({ name }) => name);
}
