import { rmdir, stat } from "node:fs/promises";
import { basename } from "node:path";
import { IsardError } from "../../../common/errors";
import { DEFAULT_SNAPSHOT_MINUTES } from "../../../common/exams";
import type { Language } from "../../../common/messages/languages";
import { msg } from "../../../common/messages/message";
import { batchError, type Outcome, requireAll } from "../../../common/outcomes";
import { userPath } from "../../system/environment";
import { fileError, isInside, readUserFile } from "../../system/files";
import { decodeText } from "../../system/text";
import { hide, unhide } from "../classes/start-and-stop";
import { createCollectionFolder } from "../guests/collect";
import { exec } from "../guests/exec";
import { handOut } from "../guests/hand-out";
import { writeManifest } from "../guests/manifest";
import { incompleteCopyError, resultNotes } from "../guests/result-notes";
import { type GuestTarget, selectGuests } from "../guests/select";
import { acceptBeforePrompt, type Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import type { ExamDeps } from "./deps";
import { type Exam, type ExamStudent, isInterruption, isOver, MINUTE_MS, storeError } from "./exam";
import { type ExamStatus, examOwner, sessionWarning, toStatus } from "./status";
import { extendShutdowns, sessionEnd } from "./time-limits";

const DEFAULT_TIMEOUT_SECONDS = 60;
const MAX_CHECKS_BYTES = 256_000;

export interface StartExamInput extends ConfirmOptions {
  class: Ref;
  /** The local folder to hand out, as typed. The folder of the same name is collected. */
  files: string;
  minutes: number;
  /** The local folder, as typed, in which the collection's own folder is made. */
  output: string;
  /** The machines that get the files. By default all do. */
  machines?: string[];
  /** Resets every desktop of every student first. */
  reset?: boolean;
  /** The path of a checks file, as typed. */
  checks?: string;
  /** The language of the marks' HTML report. */
  language?: Language;
  snapshotMinutes?: number;
  /** How long to wait for a desktop to start, and then for each answer from it. */
  timeoutSeconds?: number;
  /** Begins although some students cannot be reached. `confirmed` alone does not allow that. */
  allowUnreachable?: boolean;
}

/** A start whose input has been checked. */
interface StartPlan {
  input: StartExamInput;
  files: string;
  timeoutSeconds: number;
  schoolClass: { id: string; name: string; visible: boolean };
  /** Every desktop of every student. */
  all: GuestTarget[];
  /** The desktops that get the files. */
  chosen: GuestTarget[];
}

/** Why students are not ready, by their user id. */
type Failures = Map<string, IsardError>;

/** Prepares the desktops, hands the files out and stores the exam. The caller then runs `keepTime`. */
export async function start(deps: ExamDeps, input: StartExamInput, ctx: OperationContext): Promise<ExamStatus> {
  const { store, clock } = deps;
  const { files, output } = await checkFolders(deps, input);
  const accept = input.reset ? acceptBeforePrompt(input, ctx) : "substring";
  const schoolClass = await deps.classes.one(input.class, { accept }, ctx);
  const { id: classId, name: className } = schoolClass;
  const owner = await examOwner(deps, ctx);
  const id = store.idOf(owner, classId);
  // The lock is held from here on, so that two starts cannot both hand the files out.
  const unlock = await store.tryLock(id);
  try {
    if (!unlock || (await store.list(owner)).some((exam) => exam.id === id && !isOver(exam)))
      throw new IsardError("exam-running", { name: className });
    const select = async (machines?: string[]): Promise<GuestTarget[]> =>
      (await selectGuests(deps.guests, { class: { id: classId }, machines }, ctx)).guests;
    const [all, chosen, sessionEndsAt] = await Promise.all([select(), select(input.machines), sessionEnd(deps, ctx)]);
    const checks =
      input.checks === undefined
        ? null
        : { ...(await loadChecks(deps, input.checks, all, ctx)), language: input.language };
    const { timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, snapshotMinutes = DEFAULT_SNAPSHOT_MINUTES } = input;
    const plan = { input, files, timeoutSeconds, schoolClass, all, chosen };
    await confirmStart(deps, plan, sessionEndsAt, ctx);

    // The folder is made first, so that one that cannot be written shows before anything has changed.
    const folder = await createCollectionFolder(output, new Date(clock.now()));
    const { failures, shutdownAt } = await prepareClass(deps, plan, ctx).catch(async (error: unknown) => {
      await rmdir(folder).catch(() => {});
      throw error;
    });
    await writeManifest(folder, [], chosen);

    const startedAt = clock.now();
    const endsAt = startedAt + Math.round(input.minutes * MINUTE_MS);
    const exam: Exam = {
      id,
      owner,
      classId,
      className,
      guestFolder: basename(files),
      folder,
      checks,
      timeoutSeconds,
      snapshotMinutes,
      startedAt,
      endsAt,
      sessionEndsAt,
      shutdownAt,
      nextSnapshotAt: startedAt + snapshotMinutes * MINUTE_MS,
      timekeeperId: null,
      problem: null,
      students: toStudents(chosen, failures, endsAt),
    };
    await store.add(exam);
    return { ...(await toStatus(deps, exam)), hasTimekeeper: false };
  } finally {
    await unlock?.();
  }
}

async function checkFolders({ guests }: ExamDeps, input: StartExamInput): Promise<{ files: string; output: string }> {
  const [files, output] = [userPath(guests.environment, input.files), userPath(guests.environment, input.output)];
  const stats = await stat(files).catch((error: unknown) => Promise.reject(fileError(error, files)));
  if (!stats.isDirectory()) throw new IsardError("exam-files-not-folder", { path: files });
  if (isInside(files, output)) throw new IsardError("exam-output-in-files", { path: output });
  return { files, output };
}

async function loadChecks(
  { guests }: ExamDeps,
  typed: string,
  all: GuestTarget[],
  ctx: OperationContext,
): Promise<{ path: string; text: string }> {
  const { parseChecksFile, requireMachines, warnOfEmptyVariable } = await import("../checks/checks-file");
  const path = userPath(guests.environment, typed);
  const text = decodeText(await readUserFile(path, MAX_CHECKS_BYTES));
  const file = parseChecksFile(text, path);
  requireMachines(file, [...new Set(all.map(({ machine }) => machine))]);
  warnOfEmptyVariable(file, ctx);
  return { path, text };
}

/** Asks before the exam begins. Without a reset nothing is destroyed, so with nobody to ask it goes ahead. */
function confirmStart(
  { clock, host, guests }: ExamDeps,
  { input, files, schoolClass, all, chosen }: StartPlan,
  sessionEndsAt: number | null,
  ctx: OperationContext,
): Promise<void> {
  const { minutes, reset } = input;
  const count = new Set(chosen.map(({ student }) => student?.id)).size;
  const question = msg("exam-start-question", { name: schoolClass.name, server: host, minutes, count });
  const handsOutChecks = input.checks !== undefined && isInside(files, userPath(guests.environment, input.checks));
  const details = [
    ...(reset ? [msg("exam-reset-erases", { count: all.length })] : []),
    ...(handsOutChecks ? [msg("exam-checks-handed-out")] : []),
    msg("exam-computer-keeps-time"),
    ...sessionWarning(sessionEndsAt, clock.now() + minutes * MINUTE_MS),
  ];
  return confirmDestructive(
    { question, details },
    { confirmed: input.confirmed || !(reset || ctx.prompter?.canAsk) },
    ctx,
  );
}

/** Hides the class, makes its desktops ready, hands the files out and reveals it. */
async function prepareClass(
  deps: ExamDeps,
  plan: StartPlan,
  ctx: OperationContext,
): Promise<Pick<Exam, "shutdownAt"> & { failures: Failures }> {
  const { id, name, visible } = plan.schoolClass;
  const failures: Failures = new Map();
  await hide(deps, { class: { id }, keepRunning: true }, ctx);
  let hasFiles = false;
  try {
    if (plan.input.reset) await resetDesktops(deps, plan, ctx);
    await acceptFailures(plan, await reachDesktops(deps, plan, ctx), failures, ctx);
    hasFiles = true;
    const reached = plan.chosen.filter(({ student }) => !failures.has(student?.id ?? ""));
    await acceptFailures(plan, await handOutFiles(deps, plan, reached, ctx), failures, ctx);
    const students = toStudents(plan.chosen, failures, deps.clock.now() + plan.input.minutes * MINUTE_MS);
    const horizon = Number.POSITIVE_INFINITY;
    const shutdownAt = await extendShutdowns(deps, { exam: { classId: id, students }, horizon }, ctx);
    await unhide(deps, { class: { id } }, ctx);
    return { failures, shutdownAt };
  } catch (error) {
    // A class in which some students already have the questions stays hidden. The undo runs after a cancel too.
    const isShown = visible && !hasFiles && (await unhide(deps, { class: { id } }, {}).then(Boolean, () => false));
    if (visible && !isShown) ctx.prompter?.notify(msg("exam-class-left-hidden", { name }));
    throw error;
  }
}

async function resetDesktops({ power }: ExamDeps, { all }: StartPlan, ctx: OperationContext): Promise<void> {
  requireAll(await runOnMany(all, { run: (desktop, each) => power.reset(desktop, {}, each) }, ctx));
}

/** Starts every desktop, and logs in to those that get the files. */
async function reachDesktops(
  deps: ExamDeps,
  { input, schoolClass, timeoutSeconds }: StartPlan,
  ctx: OperationContext,
): Promise<Outcome<GuestTarget, unknown>[]> {
  const wholeClass = { class: { id: schoolClass.id } };
  const { guests } = await selectGuests(deps.guests, wholeClass, ctx);
  const starts = await deps.power.startMany(guests, { waitFor: "running" }, ctx);
  const request = { guests: { ...wholeClass, machines: input.machines }, command: "exit 0" };
  // A guest that has just started needs time to boot as well as to answer.
  const { results } = await exec(deps.guests, { ...request, timeoutSeconds: timeoutSeconds * 2 }, ctx);
  return [...starts, ...results];
}

async function handOutFiles(
  deps: ExamDeps,
  { schoolClass, files, timeoutSeconds }: StartPlan,
  desktops: GuestTarget[],
  ctx: OperationContext,
): Promise<Outcome<GuestTarget, unknown>[]> {
  const guests = { class: { id: schoolClass.id }, students: desktops.map(({ id }) => id) };
  // A file left by an earlier exam must not stand in for this one's, so it is replaced and kept beside it.
  const results = await handOut(deps.guests, { guests, sources: [files], replace: true, timeoutSeconds }, ctx);
  return results.map((result) => {
    const { guest: item } = result;
    for (const { text } of resultNotes(result))
      ctx.prompter?.notify(msg("exam-student-note", { name: item.name, text }));
    const error = result.error ?? incompleteCopyError([result]);
    return error ? { item, ok: false, error } : { item, ok: true, value: result };
  });
}

/** Adds the failed students to `failures`, and returns only if the exam may begin without them. */
async function acceptFailures(
  { input, chosen }: StartPlan,
  outcomes: Outcome<GuestTarget, unknown>[],
  failures: Failures,
  { prompter }: OperationContext,
): Promise<void> {
  const failed = outcomes.filter((outcome) => !outcome.ok);
  if (failed.length === 0) return;
  if (failed.some(({ error }) => isInterruption(error))) throw batchError(failed);
  const details = failed.flatMap(({ item, error }) => {
    const studentId = item.student?.id ?? "";
    if (failures.has(studentId)) return [];
    failures.set(studentId, error);
    return msg("exam-student-note", { name: item.name, text: error.message });
  });
  const names = [...new Set(failed.map(({ item }) => item.name))].join(", ");
  const isAnyReady = chosen.some(({ student }) => !failures.has(student?.id ?? ""));
  if (isAnyReady && (input.allowUnreachable || (prompter?.canAsk && !input.confirmed))) {
    const question = msg("exam-begin-anyway-question", { names });
    return confirmDestructive({ question, details }, { confirmed: input.allowUnreachable }, { prompter });
  }
  for (const detail of details) prompter?.notify(detail);
  throw new IsardError("exam-students-not-ready", { names });
}

function toStudents(chosen: GuestTarget[], failures: Failures, endsAt: number): ExamStudent[] {
  const byStudent = new Map(chosen.map((desktop) => [desktop.student?.id ?? desktop.id, desktop]));
  return [...byStudent].map(([id, { student, username, label }]) => {
    const error = failures.get(id);
    return {
      id,
      name: student?.name ?? label,
      username: username ?? student?.name ?? label,
      desktops: chosen.filter((desktop) => desktop.student?.id === id),
      state: "working",
      endsAt,
      warnedOf: null,
      lastSnapshot: null,
      attempts: 0,
      status: null,
      lateSeconds: 0,
      mark: null,
      error: error ? storeError(error) : null,
    };
  });
}
