import { type ErrorData, IsardError, toIsardError } from "../../common/errors";
import type { Message } from "../../common/messages/message";
import { Emitter, type OperationContext, type Progress, type Prompter, type Unsubscribe } from "../services";
import type { Questions } from "./questions";

export interface TaskOptions {
  title: Message;
  /** The id of the desktop, template or media that the work is about, so that its card can show the progress. */
  subject?: string;
  /** The notification's text on success. It defaults to the title. */
  done?: Message;
  /**
   * Whether the task ends with no notification or list entry. Set it when the result is visible, as a viewer is.
   * A failure is still shown if no caller waits for it.
   */
  quiet?: boolean;
  /** Whether the task is left out of the list until the user has confirmed it. */
  hiddenUntilConfirmed?: boolean;
}

export interface Task extends TaskOptions {
  id: number;
  state: "running" | "done" | "failed" | "cancelled";
  startedAt: number;
  progress?: Progress;
  error?: ErrorData;
}

export type TaskContext = Required<OperationContext>;

const FINISHED_KEPT = 50;
const PROGRESS_INTERVAL_MS = 100;

/** The window's long-running tasks. The backend runs them, so that they outlast navigation and a page reload. */
export class Tasks {
  /** Emits each task when it ends, unless it is quiet. */
  readonly endings = new Emitter<Task>();
  private readonly changes = new Emitter<Task[]>();
  private readonly tasks = new Map<number, Task>();
  private readonly running = new Map<number, { controller: AbortController; settled: Promise<unknown> }>();
  private lastId = 0;
  private progressTimer?: NodeJS.Timeout;

  constructor(private readonly questions: Questions) {}

  get isBusy(): boolean {
    return this.running.size > 0;
  }

  /** Runs `job` as a task, and returns its result. The end of the call that began it does not stop it; `signal` does. */
  async run<T>(options: TaskOptions, job: (ctx: TaskContext) => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    const { id, result } = this.begin(options, job, true);
    signal?.addEventListener("abort", () => this.cancel(id), { once: true });
    return result;
  }

  /** Runs `job` as a task, and returns the task's id at once. A failure shows in the list and in a notification. */
  start(options: TaskOptions, job: (ctx: TaskContext) => Promise<unknown>): number {
    return this.begin(options, job, false).id;
  }

  /** Calls `listener` with the tasks, oldest first, now and after each change. */
  watch(listener: (tasks: Task[]) => void): Unsubscribe {
    listener(this.visible());
    return this.changes.listen(listener);
  }

  cancel(id: number): void {
    this.running.get(id)?.controller.abort(new IsardError("cancelled"));
  }

  /** Forgets one finished task, or all of them. */
  clear(id?: number): void {
    for (const task of this.finished()) if (id === undefined || task.id === id) this.tasks.delete(task.id);
    this.publish();
  }

  /** Cancels everything, and waits while each task cleans up after itself. */
  async close(): Promise<void> {
    const running = [...this.running];
    for (const [id] of running) this.cancel(id);
    await Promise.all(running.map(([, { settled }]) => settled));
  }

  /** Forgets every task. One that is still cleaning up then ends without a notification. */
  forgetAll(): void {
    this.tasks.clear();
    this.publish();
  }

  private begin<T>(
    options: TaskOptions,
    job: (ctx: TaskContext) => Promise<T>,
    isAwaited: boolean,
  ): { id: number; result: Promise<T> } {
    const id = ++this.lastId;
    const controller = new AbortController();
    const { signal } = controller;
    const onProgress = (progress: Progress): void => this.setProgress(id, progress);
    const result = Promise.resolve().then(() =>
      job({ signal, progress: onProgress, prompter: this.prompterFor(id, signal) }),
    );
    const settled = result.then(
      () => this.end(id, { state: "done" }),
      (thrown: unknown) => {
        const error = toIsardError(thrown).describe("app");
        const cancelled = signal.aborted || error.kind === "cancelled" || error.code === "declined";
        this.end(
          id,
          cancelled ? { state: "cancelled" } : { state: "failed", error, quiet: options.quiet && isAwaited },
        );
      },
    );
    this.tasks.set(id, { ...options, id, state: "running", startedAt: Date.now() });
    this.running.set(id, { controller, settled });
    this.publish();
    return { id, result };
  }

  private prompterFor(id: number, signal: AbortSignal): Prompter {
    const prompter = this.questions.userPrompter(signal);
    const confirm: Prompter["confirm"] = async (question, options) => {
      const agreed = await prompter.confirm(question, options);
      const task = this.tasks.get(id);
      if (agreed && task?.hiddenUntilConfirmed) {
        this.tasks.set(id, { ...task, hiddenUntilConfirmed: false });
        this.publish();
      }
      return agreed;
    };
    return { ...prompter, confirm };
  }

  private visible(): Task[] {
    return [...this.tasks.values()].filter(
      ({ hiddenUntilConfirmed, state }) => !hiddenUntilConfirmed || state === "failed",
    );
  }

  private setProgress(id: number, progress: Progress): void {
    const task = this.tasks.get(id);
    if (task?.state !== "running") return;
    this.tasks.set(id, { ...task, progress });
    // Progress is throttled, since a transfer reports thousands of times a second.
    this.progressTimer ??= setTimeout(() => this.publish(), PROGRESS_INTERVAL_MS);
  }

  private end(id: number, outcome: Pick<Task, "state" | "error" | "quiet">): void {
    this.running.delete(id);
    const begun = this.tasks.get(id);
    if (!begun) return;
    const task = { ...begun, ...outcome, progress: undefined };
    if (task.quiet) this.tasks.delete(id);
    else this.tasks.set(id, task);
    for (const old of this.finished().slice(0, -FINISHED_KEPT)) this.tasks.delete(old.id);
    this.publish();
    if (!task.quiet) this.endings.emit(task);
  }

  private finished(): Task[] {
    return [...this.tasks.values()].filter((task) => task.state !== "running");
  }

  private publish(): void {
    clearTimeout(this.progressTimer);
    this.progressTimer = undefined;
    this.changes.emit(this.visible());
  }
}
