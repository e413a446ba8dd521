import { useEffect, useRef, useState } from "react";
import type { ClassActionEvent, StudentResult, Task } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { useTasks } from "../tasks/use-tasks";

export interface ClassActionTargets {
  /** The desktops to act on. Without it, every student's. */
  desktopIds?: string[];
  start: boolean;
  /** The folder of the collection that a second try completes. */
  retryIn?: string;
}

export interface ClassActionObserver {
  context: { repeatable: false };
  onData(event: ClassActionEvent): void;
  onError(error: unknown): void;
  onComplete(): void;
}

export type SubscribeToClassAction = (
  targets: ClassActionTargets,
  observer: ClassActionObserver,
) => { unsubscribe(): void };

interface ClassActionState {
  isRunning: boolean;
  results: StudentResult[];
  /** The folder of the collection, once it is made. */
  folder?: string;
  taskId?: number;
  error?: unknown;
}

interface ClassAction extends ClassActionState {
  task: Task | undefined;
  /** Starts the action. The new results replace those of the same desktops, and the others stay. */
  begin(targets: ClassActionTargets): void;
  cancel(): void;
  reset(): void;
}

const IDLE: ClassActionState = { isRunning: false, results: [] };

/** Runs a hand-out, a collection or a command, and gathers the students' results as they come. */
export function useClassAction(subscribe: SubscribeToClassAction): ClassAction {
  const { tasks } = useTRPCClient();
  const [state, setState] = useState(IDLE);
  const subscription = useRef<{ unsubscribe(): void }>(undefined);
  useEffect(() => () => subscription.current?.unsubscribe(), []);
  const update = (change: Partial<ClassActionState>): void => setState((last) => ({ ...last, ...change }));
  return {
    ...state,
    task: useTasks().find(({ id }) => id === state.taskId),
    begin(targets) {
      // Those that are tried again lose their offer of it at once, since the page may never learn how it went.
      const results = state.results.map((result) => ({ ...result, canRetry: false }));
      update({ isRunning: true, error: undefined, taskId: undefined, results });
      subscription.current = subscribe(targets, {
        context: { repeatable: false },
        onData: (event) => setState((last) => applyEvent(last, event)),
        onError: (error) => update({ isRunning: false, error }),
        onComplete: () => update({ isRunning: false }),
      });
    },
    cancel: () => void (state.taskId !== undefined && tasks.cancel.mutate({ id: state.taskId })),
    reset: () => setState(IDLE),
  };
}

function applyEvent(state: ClassActionState, event: ClassActionEvent): ClassActionState {
  if (event.type === "started") return { ...state, taskId: event.taskId };
  if (event.type === "collected") return { ...state, folder: event.folder };
  return { ...state, results: [...state.results.filter(({ id }) => id !== event.result.id), event.result] };
}
