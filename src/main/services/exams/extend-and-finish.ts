import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { acceptBeforePrompt, type Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { resolveMembers } from "../people/resolve-member";
import type { ExamDeps } from "./deps";
import { changeStudents, hasTimeLeft, isOver, MINUTE_MS } from "./exam";
import { type ExamOutcome, type KeepTimeInput, runUntilOver } from "./keep-time";
import { type ExamStatus, findExam, toStatus } from "./status";

/** Gives more time to the named students, or to all whose work has not been collected yet. */
export async function extend(
  deps: ExamDeps,
  input: { class: Ref; minutes: number; students?: readonly string[] },
  ctx: OperationContext,
): Promise<ExamStatus> {
  const { id, students } = await findExam(deps, input.class, "substring", ctx);
  const found = await resolveMembers(students, input.students ?? [], { noun: "student", accept: "substring" }, ctx);
  const named = new Set(found.map((student) => student.id));
  const extra = Math.round(input.minutes * MINUTE_MS);
  // The states are tested under the lock, since a bell may ring at this very moment.
  const extended = await deps.store.update(id, (exam) => {
    const working = exam.students.filter(({ state }) => state === "working");
    if (working.length === 0) throw new IsardError("exam-over", { name: exam.className });
    const tooLate = exam.students.find((student) => named.has(student.id) && !working.includes(student));
    if (tooLate) throw new IsardError("exam-bell-has-rung", { name: tooLate.name });
    const changed = changeStudents(exam, (student) =>
      (named.size > 0 ? named.has(student.id) : working.includes(student))
        ? { endsAt: student.endsAt + extra }
        : undefined,
    );
    return named.size > 0 ? changed : { ...changed, endsAt: exam.endsAt + extra };
  });
  return toStatus(deps, extended);
}

/** Rings every bell now, tries the incomplete students again, and waits for the collection. */
export async function finish(
  deps: ExamDeps,
  input: KeepTimeInput & ConfirmOptions,
  ctx: OperationContext,
): Promise<ExamOutcome> {
  const { store, clock } = deps;
  const { id, className, students } = await findExam(deps, input.class, acceptBeforePrompt(input, ctx), ctx);
  const count = students.filter((student) => hasTimeLeft(student, clock.now())).length;
  if (count > 0) {
    const question = msg("exam-finish-question", { name: className });
    await confirmDestructive({ question, details: [msg("exam-finish-stops", { count })] }, input, ctx);
  }
  const now = clock.now();
  await store.update(id, (exam) => ({
    ...changeStudents(exam, (student) => {
      if (student.state === "incomplete") return { state: "collecting", attempts: 0 };
      return student.state === "working" ? { state: "collecting", endsAt: Math.min(student.endsAt, now) } : undefined;
    }),
    endsAt: Math.min(exam.endsAt, now),
    // The timekeeper stores the problem again if it still holds.
    problem: null,
  }));
  return runUntilOver(deps, { id, onStatus: input.onStatus, stopOnProblem: true }, ctx);
}

/** Forgets an exam. It collects and stops nothing, and what has been collected stays on disk. */
export async function cancel(
  deps: ExamDeps,
  input: ConfirmOptions & { class: Ref },
  ctx: OperationContext,
): Promise<ExamStatus> {
  const exam = await findExam(deps, input.class, acceptBeforePrompt(input, ctx), ctx);
  if (!isOver(exam)) {
    const question = msg("exam-cancel-question", { name: exam.className });
    await confirmDestructive({ question, details: [msg("exam-cancel-collects-nothing")] }, input, ctx);
  }
  await deps.store.remove(exam.id);
  return toStatus(deps, exam);
}
