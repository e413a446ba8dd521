import { IsardError } from "../../../common/errors";
import { isRunning } from "../../../common/states";
import { createCollectionFolder } from "../guests/collect";
import { exec } from "../guests/exec";
import { writeManifest } from "../guests/manifest";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import type { ExamDeps } from "./deps";
import { changeStudents, type Exam, type ExamStudent, MINUTE_MS, snapshotsFolder, storeError } from "./exam";
import { collectAnswers, currentDesktops, type ExamJob } from "./job";
import { extendShutdowns, sessionEnd } from "./time-limits";

const WARNING_MS = 5 * MINUTE_MS;
const WARNING_TIMEOUT_SECONDS = 20;
/** How near an automatic shutdown is when it is put off again. */
const SHUTDOWN_HORIZON_MS = 15 * MINUTE_MS;
/** The most that a snapshot takes from a student. Each is a full copy, and they must leave room for the last one. */
const MAX_SNAPSHOT_MB = 50;

/** Shows its argument on the guest's terminals and as a desktop notification, where the guest has the programs. */
const WARNING_SCRIPT = `printf '%s\\n' "$1" | wall
DBUS_SESSION_BUS_ADDRESS="unix:path=/run/user/$(id -u)/bus" notify-send -u critical Isard "$1"`;

/** Takes a snapshot: a collection of its own, from the desktops that run. It starts none. */
export async function takeSnapshot(deps: ExamDeps, job: ExamJob, ctx: OperationContext): Promise<void> {
  const { exam, students } = job;
  const current = await currentDesktops(deps, job, ctx);
  const at = deps.clock.now();
  const folder = await createCollectionFolder(snapshotsFolder(exam), new Date(at));
  const desktops = students.flatMap((student) => student.desktops);
  await writeManifest(folder, [], desktops);
  const request = { desktops, current, folder, start: false, maxMegabytes: MAX_SNAPSHOT_MB };
  const results = await collectAnswers(deps, exam, request, ctx);
  await writeManifest(folder, results);
  ctx.signal?.throwIfAborted();
  await job.update((stored) => ({
    ...changeStudents(stored, ({ id, state }) => {
      const own = results.filter(({ guest }) => guest.student?.id === id);
      if (own.length === 0 || state !== "working") return undefined;
      const failed = own.find(({ status }) => status !== "complete");
      if (!failed) return { lastSnapshot: { at, folder }, error: null };
      const code = failed.status === "missing" ? "exam-folder-empty" : "exam-files-left-out";
      return { error: storeError(failed.error ?? new IsardError(code, { folder: exam.guestFolder })) };
    }),
    nextSnapshotAt: at + exam.snapshotMinutes * MINUTE_MS,
  }));
}

/** Whether it is time to warn the student. In an exam of under ten minutes that is half-way. */
export function isWarningDue({ startedAt }: Exam, { endsAt, warnedOf }: ExamStudent, now: number): boolean {
  return warnedOf !== endsAt && endsAt - now <= Math.min(WARNING_MS, (endsAt - startedAt) / 2);
}

/** Tells the students in their guests how long they have left. A guest that cannot show it is no failure. */
export async function warnStudents(deps: ExamDeps, job: ExamJob, ctx: OperationContext): Promise<void> {
  const running = (await currentDesktops(deps, job, ctx)).filter(isRunning);
  const bells = new Map(job.students.map(({ id, endsAt }) => [id, endsAt]));
  await job.update((exam) => changeStudents(exam, ({ id, warnedOf }) => ({ warnedOf: bells.get(id) ?? warnedOf })));
  const run = async (bell: number): Promise<void> => {
    const students = running.filter(({ student }) => bells.get(student?.id ?? "") === bell).map(({ id }) => id);
    if (students.length === 0) return;
    const minutes = Math.max(Math.round((bell - deps.clock.now()) / MINUTE_MS), 1);
    // The student's language is not known, so the text is in all three.
    const text = `Examen / Exam: ${minutes} min. Desa la feina. Guarda tu trabajo. Save your work.`;
    const guests = { class: { id: job.exam.classId }, students };
    const command = ["sh", "-c", WARNING_SCRIPT, "sh", text];
    await exec(deps.guests, { guests, command, timeoutSeconds: WARNING_TIMEOUT_SECONDS, maxOutputBytes: 1000 }, ctx);
  };
  await runOnMany([...new Set(bells.values())], { run }, ctx);
}

/** Checks the session and the server's shutdown times. Its requests also keep the session renewed. */
export async function checkTimeLimits(deps: ExamDeps, { exam, update }: ExamJob, ctx: OperationContext): Promise<void> {
  const shutdownAt = await extendShutdowns(deps, { exam, horizon: deps.clock.now() + SHUTDOWN_HORIZON_MS }, ctx);
  const sessionEndsAt = await sessionEnd(deps, ctx);
  await update((stored) => ({ ...stored, shutdownAt, sessionEndsAt }));
}
