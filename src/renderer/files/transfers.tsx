import { X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../components";
import { useLabels, useMessage } from "../i18n";
import { TaskProgress } from "../tasks/task-progress";
import { useCancelTask, useTasks } from "../tasks/use-tasks";
import styles from "./transfers.module.css";

/** The files that are being uploaded to a desktop or downloaded from it, each with its progress. */
export function Transfers({ desktopId }: { desktopId: string }): ReactNode {
  const t = useLabels("tasks");
  const messageText = useMessage();
  const cancel = useCancelTask();
  return useTasks()
    .filter(({ subject, state }) => subject === `transfer:${desktopId}` && state === "running")
    .map((task) => (
      <div key={task.id} className={styles.transfer}>
        <TaskProgress task={{ ...task, progress: { ...task.progress, step: task.title } }} />
        <IconButton
          size="small"
          icon={X}
          label={t("cancel", { title: messageText(task.title) })}
          onClick={() => cancel(task)}
        />
      </div>
    ));
}
