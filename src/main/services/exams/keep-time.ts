import { isIsardError } from "../../../common/errors";
import type { Collection } from "../guests/collect";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import type { ExamDeps } from "./deps";
import { type Exam, hasTimeLeft, isOver, restoreError } from "./exam";
import { type ExamStatus, findExam, toStatus } from "./status";
import { Timekeeper } from "./timekeeper";

/** How often the stored exam is read. The wait is short, since a long timer stops while the computer sleeps. */
const TICK_MS = 1000;
/** The same after a bell, when each step waits for the next tick. */
const BUSY_TICK_MS = 250;

export interface KeepTimeInput {
  class: Ref;
  /** Receives the exam's state at every tick. */
  onStatus?(status: ExamStatus): void;
}

/** The final collection of an exam that is over. */
export interface ExamOutcome extends Collection {
  exam: ExamStatus;
}

/**
 * Keeps an exam's time until it is over. While another process does that, it waits to take over. It outlasts a lost
 * connection or session, and never signs in, since that would end the session that the teacher has elsewhere.
 */
export async function keepTime(deps: ExamDeps, input: KeepTimeInput, ctx: OperationContext): Promise<ExamOutcome> {
  const { id } = await findExam(deps, input.class, "substring", ctx);
  deps.session.neverSignIn();
  return runUntilOver(deps, { id, onStatus: input.onStatus }, ctx);
}

/** With `stopOnProblem`, a failure is thrown instead of being tried again. */
export async function runUntilOver(
  deps: ExamDeps,
  { id, onStatus, stopOnProblem }: Pick<KeepTimeInput, "onStatus"> & { id: string; stopOnProblem?: boolean },
  ctx: OperationContext,
): Promise<ExamOutcome> {
  const { store, clock } = deps;
  let timekeeper: Timekeeper | undefined;
  try {
    for (;;) {
      await timekeeper?.tick().catch((error: unknown) => {
        if (!isIsardError(error, "exam-taken-over")) throw error;
      });
      const exam = await store.get(id);
      if (timekeeper && timekeeper.id !== exam.timekeeperId) {
        await timekeeper.close();
        timekeeper = undefined;
      }
      if (isOver(exam))
        return { folder: exam.folder, results: (await store.results(id)).results, exam: await toStatus(deps, exam) };
      if (!timekeeper) {
        timekeeper = await Timekeeper.tryToTake(deps, id, ctx);
        if (timekeeper) continue;
      }
      onStatus?.(await toStatus(deps, exam));
      if (stopOnProblem && exam.problem) throw restoreError(exam.problem);
      await clock.sleep(untilNextTick(exam, clock.now()), ctx.signal);
    }
  } finally {
    await timekeeper?.close();
  }
}

function untilNextTick({ students }: Exam, now: number): number {
  const waits = students.map((student) => {
    if (hasTimeLeft(student, now)) return student.endsAt - now;
    return student.state === "finished" || student.state === "incomplete" ? TICK_MS : BUSY_TICK_MS;
  });
  return Math.min(TICK_MS, ...waits);
}
