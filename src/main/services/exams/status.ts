import { join } from "node:path";
import { IsardError } from "../../../common/errors";
import { examTimeText } from "../../../common/exams";
import { type Message, msg } from "../../../common/messages/message";
import { foldName } from "../../../common/names/normalize";
import type { Storage } from "../../system/storage";
import { type MatchStrictness, resolveName } from "../names/resolve";
import { type Ref, Selector } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import type { ExamDeps } from "./deps";
import { type Exam, type ExamStudent, isOver, MINUTE_MS, restoreError, snapshotsFolder } from "./exam";
import { ExamStore } from "./exam-store";

/** How long after the last bell the session and the desktops must last, for the collection and the marks. */
export const MARGIN_MS = 10 * MINUTE_MS;
export const MARKS_FILE = "marks.csv";

type OwnerDeps = Pick<ExamDeps, "session" | "storedAccount">;

export interface ExamStatus extends Pick<Exam, "classId" | "className" | "folder" | "startedAt" | "endsAt"> {
  isOver: boolean;
  /** Whether a process on this computer keeps the time. */
  hasTimekeeper: boolean;
  snapshotsFolder: string;
  marksFile: string | null;
  problem: IsardError | null;
  warnings: Message[];
  students: ExamStudentStatus[];
}

export interface ExamStudentStatus extends Omit<ExamStudent, "desktops" | "warnedOf" | "attempts" | "error"> {
  error: IsardError | null;
}

/** The signed-in teacher's exams, oldest first. It makes no request. */
export async function listExams(deps: OwnerDeps & { storage: Storage }, ctx: OperationContext): Promise<ExamStatus[]> {
  const store = new ExamStore(deps.storage);
  const exams = await store.list(await examOwner(deps, ctx));
  return Promise.all(exams.map((exam) => toStatus({ store }, exam)));
}

/** The state of a class's exam. With no class named, that of the running exam, or else of the latest. */
export async function status(deps: ExamDeps, input: { class: Ref }, ctx: OperationContext): Promise<ExamStatus> {
  return toStatus(deps, await findExam(deps, input.class, "substring", ctx));
}

/** The key under which the user's exams are stored. A session that has ended still names its user. */
export async function examOwner({ storedAccount, session }: OwnerDeps, ctx: OperationContext): Promise<string> {
  const { origin, user } = await storedAccount.status();
  return `${origin} ${(user ?? (await session.user(ctx.signal))).id}`;
}

/** Finds an exam by its class, among those that are stored. It works while the server cannot be reached. */
export async function findExam(
  deps: ExamDeps,
  ref: Ref,
  accept: MatchStrictness,
  ctx: OperationContext,
): Promise<Exam> {
  const exams = await deps.store.list(await examOwner(deps, ctx));
  const named = exams.map((exam) => ({ id: exam.classId, name: exam.className, exam }));
  const query = "id" in ref ? ref.id : ref.name;
  if (query !== undefined) {
    if (!named.some(({ id, name }) => id === query || foldName(name).includes(foldName(query))))
      throw new IsardError("exam-none-in-class", { name: query });
    return (await resolveName(named, query, { noun: "class", accept }, ctx)).exam;
  }
  const running = named.filter(({ exam }) => !isOver(exam));
  const picker = new Selector({ noun: "class", list: async () => running });
  const chosen = running.length > 1 ? await picker.one(ref, { accept }, ctx) : (running[0] ?? named.at(-1));
  if (!chosen) throw new IsardError("exam-none");
  return chosen.exam;
}

export async function toStatus({ store }: Pick<ExamDeps, "store">, exam: Exam): Promise<ExamStatus> {
  const { classId, className, folder, startedAt, endsAt, problem } = exam;
  const isRunning = !isOver(exam);
  const lastBell = Math.max(...exam.students.map((student) => student.endsAt));
  return {
    classId,
    className,
    folder,
    startedAt,
    endsAt,
    isOver: !isRunning,
    hasTimekeeper: isRunning && (await store.isLocked(exam.id)),
    snapshotsFolder: snapshotsFolder(exam),
    marksFile: exam.checks && join(folder, MARKS_FILE),
    problem: isRunning && problem ? restoreError(problem) : null,
    warnings: isRunning ? [...sessionWarning(exam.sessionEndsAt, lastBell), ...shutdownWarning(exam.shutdownAt)] : [],
    students: exam.students.map(({ desktops: _desktops, warnedOf: _warned, attempts: _attempts, ...student }) => ({
      ...student,
      error: student.error && restoreError(student.error),
    })),
  };
}

export function sessionWarning(sessionEndsAt: number | null, lastBell: number): Message[] {
  if (sessionEndsAt === null || sessionEndsAt > lastBell + MARGIN_MS) return [];
  return [msg("exam-session-ends", { time: examTimeText(sessionEndsAt) })];
}

function shutdownWarning(shutdownAt: number | null): Message[] {
  return shutdownAt === null ? [] : [msg("exam-shutdown-planned", { time: examTimeText(shutdownAt) })];
}
