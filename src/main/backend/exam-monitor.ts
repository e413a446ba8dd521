import { IsardError, reasonOf } from "../../common/errors";
import type { Account, ExamStatus, Log } from "../services";
import type { Questions } from "./questions";

/**
 * Keeps the time of the user's running exams, also of one that the CLI began, and keeps the computer awake meanwhile.
 * It is no task, since a click on a task's Cancel must not leave an exam without its timekeeper.
 */
export class ExamMonitor {
  private readonly running = new Map<string, Promise<void>>();
  private controller = new AbortController();

  constructor(
    private readonly questions: Questions,
    private readonly native: { keepAwake(): () => void } | undefined,
    private readonly log: Log,
  ) {}

  get isBusy(): boolean {
    return this.running.size > 0;
  }

  /** Begins to keep the time of those exams that are running and are new to it. */
  follow(account: Account, exams: readonly ExamStatus[]): void {
    const { signal } = this.controller;
    for (const { classId, isOver } of exams) {
      if (isOver || this.running.has(classId)) continue;
      const allowSleep = this.native?.keepAwake();
      const ctx = { signal, prompter: this.questions.userPrompter(signal) };
      const keepTime = async (): Promise<void> => {
        await (await account.loadExams()).keepTime({ class: { id: classId } }, ctx);
      };
      const ended = keepTime()
        .catch((error: unknown) => this.log(`Exam: ${reasonOf(error)}`))
        .finally(() => {
          this.running.delete(classId);
          allowSleep?.();
        });
      this.running.set(classId, ended);
    }
  }

  /** Stops keeping time. The exams stay stored, and go on when their teacher next signs in. */
  async close(): Promise<void> {
    this.controller.abort(new IsardError("cancelled"));
    this.controller = new AbortController();
    await Promise.all(this.running.values());
  }
}
