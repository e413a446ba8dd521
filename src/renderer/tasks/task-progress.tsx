import type { ReactNode } from "react";
import type { Task } from "../../main/backend/contract";
import { ProgressBar } from "../components";
import { useFormats, useLabels, useMessage } from "../i18n";
import styles from "./tasks.module.css";

/** Shows a running task's current step over a progress bar. */
export function TaskProgress({ task }: { task: Pick<Task, "title" | "progress"> }): ReactNode {
  const t = useLabels("tasks");
  const messageText = useMessage();
  const formats = useFormats();
  const amount = task.progress?.amount;
  const size = amount?.unit === "bytes" ? formats.bytes : formats.number;
  const fraction = amount && amount.done / amount.total;
  return (
    <div className={styles.progress}>
      <p className={styles.step}>
        <span>{messageText(task.progress?.step ?? task.title)}</span>
        {amount &&
          (amount.unit === "percent"
            ? `${Math.floor((fraction || 0) * 100)}%`
            : t("amount", { done: size(amount.done), total: size(amount.total) }))}
      </p>
      <ProgressBar label={messageText(task.title)} fraction={fraction} />
    </div>
  );
}
