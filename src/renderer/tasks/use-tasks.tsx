import { useSubscription } from "@trpc/tanstack-react-query";
import { createContext, type ReactNode, useContext } from "react";
import type { Task } from "../../main/backend/contract";
import { useAppInfo } from "../api/app-info";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { useFailureToast, useShowErrorAbout, useToast } from "../components";
import type { Toast } from "../components/toast";
import { useMessage } from "../i18n";
import { usePreferences } from "../preferences/use-preferences";

const NONE: readonly Task[] = [];

const TasksContext = createContext(NONE);

export function TasksProvider({ children }: { children: ReactNode }): ReactNode {
  const trpc = useTRPC();
  const tasks = useSubscription(trpc.tasks.watch.subscriptionOptions()).data ?? NONE;
  useSubscription(trpc.tasks.endings.subscriptionOptions(undefined, { onData: useTaskEndToast() }));
  return <TasksContext value={tasks}>{children}</TasksContext>;
}

export function useTasks(): readonly Task[] {
  return useContext(TasksContext);
}

/** Returns the running task whose subject is this desktop, class, template or media. */
export function useRunningTask(subject: string): Task | undefined {
  return useTasks().findLast((task) => task.subject === subject && task.state === "running");
}

/** Returns a function that shows a system notification, if the window does not have the focus. */
export function useSystemNotification(): (title: string, body?: string) => void {
  const client = useTRPCClient();
  const { isNative } = useAppInfo();
  const { notifications } = usePreferences();
  return (title, body = "") => {
    if (isNative && notifications && !document.hasFocus()) void client.app.notify.mutate({ title, body });
  };
}

function useTaskEndToast(): (task: Task) => void {
  const toast = useToast();
  const notify = useSystemNotification();
  const messageText = useMessage();
  const failureToast = useFailureToast();
  return ({ state, title, done, subject, error }) => {
    if (state === "cancelled") return;
    const message: Toast = error
      ? failureToast([{ id: subject, name: String(title.params.name ?? title.params.student ?? ""), error }])
      : { title: messageText(done ?? title), tone: "success" };
    toast(message);
    notify(message.title, message.body);
  };
}

export function useCancelTask(): (task: Task) => Promise<void> {
  const client = useTRPCClient();
  const messageText = useMessage();
  const showErrorAbout = useShowErrorAbout();
  return ({ id, title }) => client.tasks.cancel.mutate({ id }).catch(showErrorAbout(messageText(title)));
}
