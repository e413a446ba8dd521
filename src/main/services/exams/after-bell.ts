import { mkdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { mergeReports, type StudentMark } from "../../../common/checks";
import { IsardError } from "../../../common/errors";
import { SerialQueue } from "../../system/concurrency";
import { fileError, pathExists, renameWithRetries } from "../../system/files";
import type { ClassCopyResult, ClassCopyStatus } from "../guests/class-copy";
import { createCollectionFolder } from "../guests/collect";
import { writeManifest } from "../guests/manifest";
import type { GuestTarget } from "../guests/select";
import type { OperationContext } from "../operations/operation-context";
import type { ExamDeps } from "./deps";
import { changeStudents, type Exam, type ExamStudent, isInterruption, snapshotsFolder, storeError } from "./exam";
import { collectAnswers, currentDesktops, type ExamJob } from "./job";
import { MARKS_FILE } from "./status";

/** How many times a collection or a marking that ends in an error is tried before the student is given up as incomplete. */
const MAX_ATTEMPTS = 2;
/** A collection that ends within this time of its bell is on time. */
const ON_TIME_SECONDS = 60;
const WORST_FIRST: ClassCopyStatus[] = ["unreachable", "partial", "missing", "complete"];

/** Makes the final collection. Each student moves on as their own work arrives, so one that hangs holds up no other. */
export async function collectWork(deps: ExamDeps, job: ExamJob, ctx: OperationContext): Promise<void> {
  const { exam, students } = job;
  const [current, earlier] = await Promise.all([currentDesktops(deps, job, ctx), deps.store.results(exam.id)]);
  const results = new Map(earlier.results.map((result) => [result.guest.collectionFolder, result]));
  const desktops = students
    .flatMap((student) => student.desktops)
    .filter(({ collectionFolder }) => !isWhole(results.get(collectionFolder)?.status));
  const isPartial = ({ collectionFolder }: GuestTarget): boolean => results.get(collectionFolder)?.status === "partial";
  await moveUnrecordedCopies(
    deps,
    exam,
    desktops.filter((desktop) => !isPartial(desktop)),
  );
  const awaited = new Set(desktops.map(({ collectionFolder }) => collectionFolder));
  const unsaved = new Set(students);
  const arrived: ClassCopyResult[] = [];

  const saveArrived = async (): Promise<void> => {
    for (const result of arrived.splice(0)) {
      const { collectionFolder } = result.guest;
      // A guest that is not reached this time keeps the part that an earlier attempt collected.
      if (!(isPartial(result.guest) && result.status === "unreachable")) results.set(collectionFolder, result);
      if (!isInterruption(result.error)) awaited.delete(collectionFolder);
    }
    const ready = [...unsaved].filter((student) => !student.desktops.some((own) => awaited.has(own.collectionFolder)));
    for (const student of ready) unsaved.delete(student);
    if (ready.length > 0) await saveCollected(deps, { ...job, students: ready }, results);
  };
  // The results that arrive during one save are saved together by the next.
  const queue = new SerialQueue();
  const saves: Promise<void>[] = [];
  const onResult = (result: ClassCopyResult): void => {
    const bell = students.find(({ id }) => id === result.guest.student?.id)?.endsAt ?? exam.endsAt;
    const seconds = Math.round((deps.clock.now() - bell) / 1000);
    arrived.push({
      ...result,
      lateSeconds: seconds > ON_TIME_SECONDS && result.status !== "unreachable" ? seconds : 0,
    });
    const saving = queue.run(saveArrived);
    saving.catch(() => {});
    saves.push(saving);
  };
  const request = { desktops, current, folder: exam.folder, start: true, earlier: earlier.results, onResult };
  const all = await collectAnswers(deps, exam, request, ctx);
  await queue.run(saveArrived);
  await Promise.all(saves);
  const interrupted = all.find(({ error }) => isInterruption(error));
  if (interrupted) throw interrupted.error;
}

/** Writes the manifest and the results, and only then moves the students on, so that no stop comes before them. */
async function saveCollected(
  { store }: ExamDeps,
  { exam, students, update }: ExamJob,
  results: ReadonlyMap<string, ClassCopyResult>,
): Promise<void> {
  const resultsOf = ({ desktops }: ExamStudent): ClassCopyResult[] =>
    desktops.flatMap(({ collectionFolder }) => results.get(collectionFolder) ?? []);
  // This throws if the exam has been taken over, so that the new timekeeper's results are not overwritten.
  await update((stored) => stored);
  await store.updateResults(exam.id, async (stored) => {
    const merged = new Map(
      [...stored.results, ...students.flatMap(resultsOf)].map((result) => [result.guest.collectionFolder, result]),
    );
    const desktops = exam.students.flatMap((student) => student.desktops);
    const ordered = desktops.flatMap(({ collectionFolder }) => merged.get(collectionFolder) ?? []);
    const unfinished = desktops.filter(({ collectionFolder }) => !merged.has(collectionFolder));
    await writeManifest(exam.folder, ordered, unfinished);
    return { ...stored, results: ordered };
  });
  await update((stored) =>
    changeStudents(stored, (student) => {
      if (!students.some(({ id }) => id === student.id)) return undefined;
      const own = resultsOf(student);
      const status = WORST_FIRST.find((candidate) => own.some((result) => result.status === candidate)) ?? null;
      const failure = own.find((result) => result.error)?.error;
      const error = failure ?? statusError(exam, status);
      const attempts = student.attempts + 1;
      return {
        state: failure && attempts < MAX_ATTEMPTS ? "collecting" : "marking",
        attempts,
        status,
        lateSeconds: Math.max(...own.map(({ lateSeconds = 0 }) => lateSeconds)),
        error: error ? storeError(error) : null,
      };
    }),
  );
}

/**
 * Takes the marks, if the exam has checks. Only a student who is collected and marked goes on to be stopped, since a stop would
 * erase what the checks look for, such as a running service.
 */
export async function markWork(deps: ExamDeps, job: ExamJob, ctx: OperationContext): Promise<void> {
  const marks = await takeMarks(deps, job, ctx);
  await job.update((exam) =>
    changeStudents(exam, ({ id, status, attempts, mark }) => {
      if (!job.students.some((student) => student.id === id)) return undefined;
      const taken = marks.get(id);
      if (!isWhole(status)) return { state: "incomplete", mark: taken?.mark ?? mark };
      const failure = taken?.checks.find(({ result }) => result === "unreachable")?.error;
      if (!failure) return { state: "stopping", mark: taken?.mark ?? mark };
      if (attempts < MAX_ATTEMPTS) return { attempts: attempts + 1 };
      return { state: "incomplete", error: storeError(failure) };
    }),
  );
}

/** Runs the checks on the students who have no mark yet, and saves the reports. Returns the marks by student id. */
async function takeMarks(deps: ExamDeps, job: ExamJob, ctx: OperationContext): Promise<Map<string, StudentMark>> {
  const { id, classId, checks, folder, timeoutSeconds } = job.exam;
  const unmarked = job.students.filter(({ mark }) => mark === null);
  const desktops =
    checks && unmarked.length > 0 ? await currentDesktops(deps, { ...job, students: unmarked }, ctx) : [];
  if (!checks || desktops.length === 0) return new Map();
  const [{ parseChecksFile }, { markStudents }, { saveReports }] = await Promise.all([
    import("../checks/checks-file"),
    import("../checks/mark-students"),
    import("../checks/save-reports"),
  ]);
  const file = parseChecksFile(checks.text, checks.path);
  const guests = { class: { id: classId }, students: desktops.map((desktop) => desktop.id) };
  const report = await markStudents(deps.guests, { file, guests, start: true, timeoutSeconds }, ctx);
  ctx.signal?.throwIfAborted();
  // A session that ended during the checks leaves students without a mark. This request then throws, for a new try.
  if (report.students.some(({ mark }) => mark === null)) await deps.api.user(ctx.signal);
  await deps.store.updateResults(id, async (stored) => {
    const merged = mergeReports(stored.marks ?? undefined, report);
    // The students arrive in any order, and are saved in the class's.
    const students = job.exam.students.flatMap((student) => merged.students.filter((each) => each.id === student.id));
    const marks = { ...merged, students };
    await saveReports(marks, {
      csv: join(folder, MARKS_FILE),
      html: join(folder, "marks.html"),
      language: checks.language,
    });
    return { ...stored, marks };
  });
  return new Map(report.students.map((student) => [student.id, student]));
}

/** Shuts all of the students' desktops down. A desktop that refuses is recorded as the student's error. */
export async function stopDesktops(deps: ExamDeps, job: ExamJob, ctx: OperationContext): Promise<void> {
  const outcomes = await deps.power.stopMany(await currentDesktops(deps, job, ctx), {}, ctx);
  const failed = outcomes.filter((outcome) => !outcome.ok);
  const interrupted = failed.find(({ error }) => isInterruption(error));
  if (interrupted) throw interrupted.error;
  await job.update((exam) =>
    changeStudents(exam, ({ id, error }) => {
      if (!job.students.some((student) => student.id === id)) return undefined;
      const failure = failed.find(({ item }) => item.student?.id === id);
      return { state: "finished", error: failure ? storeError(failure.error) : error };
    }),
  );
}

function isWhole(status: ClassCopyStatus | null | undefined): boolean {
  return status === "complete" || status === "missing";
}

function statusError({ guestFolder: folder }: Exam, status: ClassCopyStatus | null): IsardError | undefined {
  if (status === "complete") return undefined;
  return new IsardError(status === "missing" ? "exam-folder-empty" : "exam-files-left-out", { folder });
}

/** Moves what an interrupted attempt left into the snapshots, since no manifest lists it and it must not be replaced. */
async function moveUnrecordedCopies({ clock }: ExamDeps, exam: Exam, desktops: GuestTarget[]): Promise<void> {
  let parent: string | undefined;
  for (const { collectionFolder } of desktops) {
    const from = join(exam.folder, collectionFolder);
    if (!(await pathExists(from))) continue;
    parent ??= await createCollectionFolder(join(snapshotsFolder(exam), "interrupted"), new Date(clock.now()));
    const to = join(parent, collectionFolder);
    await mkdir(dirname(to), { recursive: true })
      .then(() => renameWithRetries(from, to))
      .catch((error: unknown) => Promise.reject(fileError(error, from)));
  }
}
