import type { ExamOutcome, ExamStatus } from "../../src/main/services";
import { collectionJson } from "./class-copy";
import { errorJson } from "./error";

const iso = (time: number): string => new Date(time).toISOString();

export function examJson(exam: ExamStatus) {
  const { classId, className, isOver, hasTimekeeper, folder, snapshotsFolder, marksFile, problem } = exam;
  return {
    id: classId,
    name: className,
    startedAt: iso(exam.startedAt),
    endsAt: iso(exam.endsAt),
    over: isOver,
    hasTimekeeper,
    folder,
    snapshotsFolder,
    marksFile,
    problem: problem && errorJson(problem),
    warnings: exam.warnings.map(({ code, text }) => ({ code, message: text })),
    students: exam.students.map(
      ({ username, name, endsAt, state, lastSnapshot, status, lateSeconds, mark, error }) => ({
        student: username,
        studentName: name,
        endsAt: iso(endsAt),
        state,
        lastSnapshot: lastSnapshot && { at: iso(lastSnapshot.at), folder: lastSnapshot.folder },
        status,
        lateSeconds,
        mark,
        error: error && errorJson(error),
      }),
    ),
  };
}

/** The JSON of `collect`, with each student's lateness and mark. */
export function examOutcomeJson(outcome: ExamOutcome) {
  const { exam } = outcome;
  const { folder, results } = collectionJson(outcome);
  const rows = outcome.results.map(({ guest, lateSeconds = 0 }, index) => ({
    ...results[index],
    lateSeconds,
    mark: exam.students.find(({ id }) => id === guest.student?.id)?.mark ?? null,
  }));
  return { folder, results: rows, snapshotsFolder: exam.snapshotsFolder, marksFile: exam.marksFile };
}
