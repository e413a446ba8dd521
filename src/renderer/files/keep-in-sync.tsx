import { FolderSync, X } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import type { Task } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import {
  Checkbox,
  FormDialog,
  IconButton,
  type MenuItem,
  Muted,
  PathField,
  TextField,
  useDialogMutation,
  useFormValues,
  useOpenDialog,
} from "../components";
import { useLabels, useMessage } from "../i18n";
import { TaskProgress } from "../tasks/task-progress";
import { useCancelTask, useTasks } from "../tasks/use-tasks";
import { joinPath, lastSegment } from "./paths";
import styles from "./transfers.module.css";

/** Returns the menu item that opens the dialog. `shownFolder` is the guest's folder that the pane shows. */
export function useKeepInSyncItem(desktopId: string, shownFolder: string): MenuItem {
  const t = useLabels("sync");
  const openDialog = useOpenDialog();
  const run = (): void => openDialog((close) => <KeepInSyncDialog {...{ desktopId, shownFolder }} onClose={close} />);
  return { id: "sync", label: t("keepInSyncItem"), icon: FolderSync, run };
}

function KeepInSyncDialog(props: { desktopId: string; shownFolder: string; onClose: () => void }): ReactNode {
  const { desktopId, shownFolder, onClose } = props;
  const t = useLabels("sync");
  const { files } = useTRPCClient().ssh;
  const { values, field } = useFormValues({ source: "", delete: false });
  const [typedPath, setTypedPath] = useState<string>();
  // Until the user types one, the destination is a folder of the same name: the one shown, or one inside it.
  const name = values.source.split(/[\\/]/).findLast(Boolean);
  const path = typedPath ?? (name && name !== lastSegment(shownFolder) ? joinPath(shownFolder, name) : shownFolder);
  const starting = useDialogMutation(
    (_: undefined, call) => files.keepInSync.mutate({ desktopId, path, ...values }, call),
    { onSuccess: onClose },
  );
  return (
    <FormDialog
      title={t("keepInSync")}
      description={t("intro")}
      submitLabel={t("keepInSync")}
      busy={starting.isPending}
      error={starting.error}
      onSubmit={() => starting.mutate(undefined)}
      onClose={onClose}
    >
      <PathField label={t("source")} hint={t("sourceHint")} kinds={["folder"]} required {...field("source")} />
      <TextField label={t("destination")} hint={t("destinationHint")} required value={path} onChange={setTypedPath} />
      <Checkbox label={t("delete")} hint={t("deleteHint")} {...field("delete")} />
    </FormDialog>
  );
}

/** The syncs that are running to a desktop. It calls `onSynced` whenever one has changed the guest's files. */
export function RunningSyncs({ desktopId, onSynced }: { desktopId: string; onSynced: () => unknown }): ReactNode {
  return useTasks()
    .filter(({ subject, state }) => subject === `sync:${desktopId}` && state === "running")
    .map((task) => <RunningSync key={task.id} task={task} onSynced={onSynced} />);
}

function RunningSync({ task, onSynced }: { task: Task; onSynced: () => unknown }): ReactNode {
  const t = useLabels("sync");
  const messageText = useMessage();
  const cancel = useCancelTask();
  const step = task.progress?.step;
  const syncedCount = step?.code === "sync-watching" ? step.params.count : undefined;
  const notifySynced = useEffectEvent(onSynced);
  useEffect(() => {
    if (syncedCount !== undefined) notifySynced();
  }, [syncedCount]);
  return (
    <div className={styles.transfer}>
      <div className={styles.sync}>
        {messageText(task.title)}
        {task.progress?.amount ? <TaskProgress task={task} /> : step && <Muted>{messageText(step)}</Muted>}
      </div>
      <IconButton
        size="small"
        icon={X}
        label={t("stop", { name: String(task.title.params.name) })}
        onClick={() => cancel(task)}
      />
    </div>
  );
}
