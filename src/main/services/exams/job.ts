import { IsardError } from "../../../common/errors";
import { type ClassCopyResult, emptyReport } from "../guests/class-copy";
import { collectInto } from "../guests/collect";
import { type GuestTarget, selectGuests } from "../guests/select";
import type { OperationContext } from "../operations/operation-context";
import type { ExamDeps } from "./deps";
import type { Exam, ExamStudent } from "./exam";

/** One piece of the timekeeper's work, such as a snapshot, with the students that it is for. */
export interface ExamJob {
  exam: Exam;
  students: ExamStudent[];
  /** Changes the stored exam. It throws if another process has taken the exam over. */
  update(change: (exam: Exam) => Exam): Promise<Exam>;
}

/** Every desktop that the job's students have now. */
export async function currentDesktops(
  deps: ExamDeps,
  { exam, students }: ExamJob,
  ctx: OperationContext,
): Promise<GuestTarget[]> {
  const { guests } = await selectGuests(deps.guests, { class: { id: exam.classId } }, ctx);
  return guests.filter(({ student }) => students.some(({ id }) => id === student?.id));
}

interface AnswersRequest {
  /** The desktops to collect from, as they are stored in the exam. */
  desktops: GuestTarget[];
  /** The result of `currentDesktops`. */
  current: GuestTarget[];
  folder: string;
  start: boolean;
  maxMegabytes?: number;
  /** What an earlier attempt collected into `folder`. Those files are kept as they are. */
  earlier?: ClassCopyResult[];
  onResult?(result: ClassCopyResult): void;
}

/** Collects the exam's folder from each desktop. One that has been deleted is reported as unreachable. */
export async function collectAnswers(
  deps: ExamDeps,
  { guestFolder, timeoutSeconds }: Exam,
  { desktops, current, folder, earlier = [], ...options }: AnswersRequest,
  ctx: OperationContext,
): Promise<ClassCopyResult[]> {
  const guests: GuestTarget[] = [];
  const deleted: ClassCopyResult[] = [];
  for (const stored of desktops) {
    const found =
      current.find(({ id }) => id === stored.id) ??
      current.find(({ student, machine }) => student?.id === stored.student?.id && machine === stored.machine);
    // The stored folder is kept, since a change of the roster could give the student another.
    if (found) guests.push({ ...found, collectionFolder: stored.collectionFolder });
    else {
      const error = new IsardError("exam-desktop-deleted", { name: stored.name });
      deleted.push({ guest: stored, status: "unreachable", report: emptyReport(), error });
    }
  }
  for (const result of deleted) options.onResult?.(result);
  const input = { ...options, sources: [`~/${guestFolder}`], timeoutSeconds };
  const kept = guests.flatMap((guest) =>
    earlier
      .filter((result) => result.guest.collectionFolder === guest.collectionFolder)
      .map((result) => ({ ...result, guest })),
  );
  const selected = { guests, single: false };
  return [...deleted, ...(await collectInto(deps.guests, { folder, selected, input, earlier: kept }, ctx))];
}
