import { type ReactNode, useState } from "react";
import { Button, Checkbox, Dialog, ErrorBanner, FormDialog, Muted } from "../components";
import { useLabels } from "../i18n";
import { TaskProgress } from "../tasks/task-progress";
import type { ClassDialogProps } from "./people-dialogs";
import { hasSucceeded, StudentResultList, wasStopped } from "./student-results";
import { type SubscribeToClassAction, useClassAction } from "./use-class-action";

export interface GuestDialogProps extends ClassDialogProps {
  /** The ticked desktops. Without it, the action is for every student. */
  desktopIds?: string[];
}

interface ClassActionDialogProps extends GuestDialogProps {
  kind: "handOut" | "collect" | "run";
  subscribe: SubscribeToClassAction;
  children: ReactNode;
}

/** A form for an action on students' desktops. It then shows each student's result as it comes. */
export function ClassActionDialog({
  desktopIds,
  kind,
  subscribe,
  onClose,
  children,
}: ClassActionDialogProps): ReactNode {
  const t = useLabels("classActions");
  const [start, setStart] = useState(false);
  const action = useClassAction(subscribe);
  const { isRunning, results, folder, task, error } = action;

  if (!isRunning && results.length === 0) {
    return (
      <FormDialog
        wide
        title={t(kind)}
        description={t(`${kind}Hint`)}
        submitLabel={t(`${kind}Submit`)}
        error={error}
        onSubmit={() => action.begin({ desktopIds, start })}
        onClose={onClose}
      >
        {children}
        <Checkbox label={t("start")} value={start} onChange={setStart} />
        <Muted>{desktopIds ? t("forTicked", { count: desktopIds.length }) : t("forAll")}</Muted>
      </FormDialog>
    );
  }

  const retryIds = results.filter(({ canRetry }) => canRetry).map(({ id }) => id);
  const mustStart = results.some(wasStopped);
  const runningFooter = (
    <>
      <Button key="cancel" onClick={action.cancel}>
        {t("cancel")}
      </Button>
      {kind !== "run" && <Button onClick={onClose}>{t("background")}</Button>}
    </>
  );
  const finishedFooter = (
    <>
      <Button key="back" onClick={action.reset}>
        {t("back")}
      </Button>
      {retryIds.length > 0 && (
        <Button onClick={() => action.begin({ desktopIds: retryIds, start: start || mustStart, retryIn: folder })}>
          {t(mustStart ? "startAgain" : kind === "run" ? "runAgain" : "again")}
        </Button>
      )}
      <Button variant="primary" autoFocus onClick={onClose}>
        {t("close")}
      </Button>
    </>
  );
  const summary = t("summary", { worked: results.filter(hasSucceeded).length, total: results.length });
  return (
    <Dialog
      wide
      title={t(kind)}
      description={isRunning ? undefined : summary}
      footer={isRunning ? runningFooter : finishedFooter}
      onClose={onClose}
    >
      <ErrorBanner error={error} />
      {isRunning && task && <TaskProgress task={task} />}
      {folder && <p>{t("savedIn", { folder })}</p>}
      {results.length > 0 && <StudentResultList results={results} />}
    </Dialog>
  );
}
