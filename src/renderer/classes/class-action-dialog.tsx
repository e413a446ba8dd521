import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { StudentResult } from "../../main/backend/contract";
import { Button, Checkbox, Dialog, ErrorBanner, FormDialog } from "../components";
import { useLabels } from "../i18n";
import { TaskProgress } from "../tasks/task-progress";
import { useRunningTask } from "../tasks/use-tasks";
import type { ClassDialogProps } from "./people-dialogs";
import { hasSucceeded, StudentResultList, wasStopped } from "./student-results";

interface ClassActionInput {
  id: string;
  desktopIds?: string[];
  start: boolean;
}

interface ClassActionDialogProps extends ClassDialogProps {
  kind: "handOut" | "collect" | "run";
  send: (input: ClassActionInput) => Promise<StudentResult[]>;
  children: ReactNode;
}

/** A form for an action on every student's desktop. It then shows each student's result. */
export function ClassActionDialog({
  schoolClass: { id },
  kind,
  send,
  onClose,
  children,
}: ClassActionDialogProps): ReactNode {
  const t = useLabels("classActions");
  const task = useRunningTask(id);
  const [start, setStart] = useState(false);
  const [results, setResults] = useState<StudentResult[]>();
  const { mutate, isPending, error } = useMutation({
    mutationFn: (input: Omit<ClassActionInput, "id">) => send({ id, ...input }),
    onSuccess: (fresh) =>
      setResults((before) => before?.map((old) => fresh.find((each) => each.id === old.id) ?? old) ?? fresh),
  });

  if (results) {
    const failed = results.filter((result) => !hasSucceeded(result)).map((result) => result.id);
    const mustStart = results.some(wasStopped);
    const footer = (
      <>
        <Button disabled={isPending} onClick={() => setResults(undefined)}>
          {t("back")}
        </Button>
        {failed.length > 0 && (
          <Button busy={isPending} onClick={() => mutate({ desktopIds: failed, start: start || mustStart })}>
            {t(mustStart ? "startAgain" : "again")}
          </Button>
        )}
        <Button variant="primary" autoFocus onClick={onClose}>
          {t("close")}
        </Button>
      </>
    );
    const summary = t("summary", { worked: results.length - failed.length, total: results.length });
    return (
      <Dialog wide title={t(kind)} description={summary} footer={footer} onClose={onClose}>
        <ErrorBanner error={error} />
        <StudentResultList results={results} />
      </Dialog>
    );
  }
  return (
    <FormDialog
      wide
      title={t(kind)}
      description={t(`${kind}Hint`)}
      submitLabel={t(`${kind}Submit`)}
      cancelLabel={isPending && kind !== "run" ? t("background") : undefined}
      busy={isPending}
      error={error}
      onSubmit={() => mutate({ start })}
      onClose={onClose}
    >
      {children}
      <Checkbox label={t("start")} value={start} onChange={setStart} />
      {isPending && task && <TaskProgress task={task} />}
    </FormDialog>
  );
}
