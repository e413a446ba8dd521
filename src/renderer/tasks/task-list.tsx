import { Ban, ListChecks, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Task } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import {
  Badge,
  Button,
  FlexRow,
  IconButton,
  Muted,
  Popover,
  Spacer,
  Spinner,
  Stack,
  ToneIcon,
  useFailureToast,
  useShowError,
} from "../components";
import { useLabels, useMessage } from "../i18n";
import { TaskProgress } from "./task-progress";
import styles from "./tasks.module.css";
import { useCancelTask, useTasks } from "./use-tasks";

export function TaskList({ className, labelClassName }: { className?: string; labelClassName?: string }): ReactNode {
  const t = useLabels("tasks");
  const client = useTRPCClient();
  const showError = useShowError(t("tasks"));
  const tasks = useTasks();
  const running = tasks.filter(({ state }) => state === "running").length;
  const trigger = (
    <button type="button" className={className}>
      {running > 0 ? <Spinner /> : <ListChecks aria-hidden />}
      <span className={labelClassName}>{t("tasks")}</span>
      {running > 0 && <Badge tone="info">{running}</Badge>}
    </button>
  );
  return (
    <Popover trigger={trigger} label={t("tasks")} side="right">
      <Stack gap={8}>
        <FlexRow>
          <h2>{t("tasks")}</h2>
          <Spacer />
          {tasks.length > running && (
            <Button size="small" variant="ghost" onClick={() => client.tasks.clear.mutate({}).catch(showError)}>
              {t("clear")}
            </Button>
          )}
        </FlexRow>
        {tasks.length === 0 ? (
          <Muted>{t("none")}</Muted>
        ) : (
          <ul>
            {[...tasks].reverse().map((task) => (
              <TaskRow key={task.id} task={task} />
            ))}
          </ul>
        )}
      </Stack>
    </Popover>
  );
}

function TaskRow({ task }: { task: Task }): ReactNode {
  const t = useLabels("tasks");
  const messageText = useMessage();
  const failureToast = useFailureToast();
  const cancel = useCancelTask();
  const { state } = task;
  const title = messageText(state === "done" ? (task.done ?? task.title) : task.title);
  const failure = task.error && failureToast([{ name: "", error: task.error }]);
  return (
    <li className={styles.task}>
      {state === "running" && <Spinner />}
      {state === "cancelled" && <ToneIcon tone="neutral" icon={Ban} />}
      {(state === "done" || state === "failed") && <ToneIcon tone={state === "done" ? "success" : "danger"} />}
      <Stack gap={4} className={styles.text}>
        {title}
        {state === "running" && task.progress && <TaskProgress task={task} />}
        {state === "cancelled" && <Muted>{t("cancelled")}</Muted>}
        {failure && <Muted>{[...(failure.details ?? [failure.title]), failure.body].join(" ")}</Muted>}
      </Stack>
      {state === "running" && (
        <IconButton icon={X} size="small" label={t("cancel", { title })} onClick={() => cancel(task)} />
      )}
    </li>
  );
}
