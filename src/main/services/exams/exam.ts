import { type ErrorCode, IsardError, isIsardError } from "../../../common/errors";
import type { ExamState } from "../../../common/exams";
import type { Params } from "../../../common/messages/format";
import type { Language } from "../../../common/messages/languages";
import type { ClassCopyStatus } from "../guests/class-copy";
import type { GuestTarget } from "../guests/select";

export const MINUTE_MS = 60_000;

/** An exam as it is stored. Its times are epoch milliseconds, by this computer's clock. */
export interface Exam {
  /** It is made from the owner and the class, so a teacher has at most one exam in a class. */
  id: string;
  /** The server's origin and the teacher's user id. */
  owner: string;
  classId: string;
  className: string;
  /** The folder in each guest's home that is handed out and collected. */
  guestFolder: string;
  /** The local folder of the final collection. */
  folder: string;
  /** A copy of the checks file, so that moving or editing it during the exam changes nothing. */
  checks: { path: string; text: string; language?: Language } | null;
  timeoutSeconds: number;
  snapshotMinutes: number;
  startedAt: number;
  /** The bell of the students who have no extra time. */
  endsAt: number;
  nextSnapshotAt: number;
  /** When the teacher's session ends. It is null with an API key. */
  sessionEndsAt: number | null;
  /** The earliest automatic shutdown that comes before its student's bell. */
  shutdownAt: number | null;
  /** The id of the `Timekeeper` that last took the exam. Only that one may act. */
  timekeeperId: string | null;
  /** What keeps the timekeeper from working, such as an ended session. */
  problem: StoredError | null;
  students: ExamStudent[];
}

export interface ExamStudent {
  /** The student's user id. */
  id: string;
  name: string;
  username: string;
  /** The desktops that got the files, as they were when the exam began. */
  desktops: GuestTarget[];
  state: ExamState;
  endsAt: number;
  /** The bell of which the student was last warned. Extra time brings a new warning. */
  warnedOf: number | null;
  lastSnapshot: { at: number; folder: string } | null;
  /** How many times the final collection has been tried, and the checks tried again. */
  attempts: number;
  /** The worst status among the student's desktops, once they have been collected. */
  status: ClassCopyStatus | null;
  lateSeconds: number;
  mark: number | null;
  /** The latest failure of this student's hand-out, snapshot, collection, checks or stop. */
  error: StoredError | null;
}

export interface StoredError {
  code: ErrorCode;
  params: Params;
}

export function storeError({ code, params }: StoredError): StoredError {
  return { code, params };
}

export function restoreError({ code, params }: StoredError): IsardError {
  return Reflect.construct(IsardError, [code, params]);
}

export function isOver({ students }: Exam): boolean {
  return students.every(({ state }) => state === "finished" || state === "incomplete");
}

/** Whether the student's bell is still to come. */
export function hasTimeLeft({ state, endsAt }: ExamStudent, now: number): boolean {
  return state === "working" && endsAt > now;
}

/** The folder of the snapshots. It lies beside the collection, so that it is not taken for a student's. */
export function snapshotsFolder({ folder }: Exam): string {
  return `${folder}_snapshots`;
}

/** Returns the exam with the fields that `change` gives for each student. */
export function changeStudents(exam: Exam, change: (student: ExamStudent) => Partial<ExamStudent> | undefined): Exam {
  return { ...exam, students: exam.students.map((student) => ({ ...student, ...change(student) })) };
}

/** Whether the error is the teacher's and not the student's: a cancel, or a session that has ended. */
export function isInterruption(error: unknown): boolean {
  return isIsardError(error) && (error.kind === "cancelled" || error.kind === "signed-out");
}
