import type { CheckOutcome, CheckReport, StudentMark } from "../../../common/checks";
import { IsardError } from "../../../common/errors";
import { DEFAULT_CHECK_SECONDS, MAX_CHECK_OUTPUT_BYTES, MAX_CHECK_SECONDS } from "../../../common/limits";
import type { Outcome } from "../../../common/outcomes";
import { WAIT_SECONDS } from "../desktops/state-reader";
import type { GuestsDeps } from "../guests/deps";
import { runBatch } from "../guests/run-batch";
import { type RunOnGuestsInput, runOnGuests } from "../guests/run-on-guests";
import type { GuestTarget } from "../guests/select";
import type { OperationContext } from "../operations/operation-context";
import { type Check, type ChecksFile, runsOn } from "./checks-file";
import { type EmailOptions, loadEmails, withEmails } from "./emails";
import { markOf, outcomeOf, type StudentCheck, unreachableOutcome } from "./outcomes";
import { type Student, selectStudentsToCheck } from "./select-students";

/** The least time that a running desktop gets to answer. A longer time limit for the checks extends it. */
const ANSWER_SECONDS = 15;

export interface MarkStudentsInput extends RunOnGuestsInput, EmailOptions {
  file: ChecksFile;
  /** The time limit of each check that has none of its own. With 0, it is the longest allowed. */
  timeoutSeconds?: number;
  /** Receives a report of everybody with no results, and then one of each student who is done. See `mergeReports`. */
  onUpdate?(update: CheckReport): void;
}

/** A student with their checks, and the results so far. */
interface Marking {
  student: Student;
  checks: StudentCheck[];
  outcomes: Map<Check, CheckOutcome>;
}

/** Runs the checks on every selected student's machines at once. A student who cannot be reached gets no mark. */
export async function markStudents(
  deps: GuestsDeps,
  input: MarkStudentsInput,
  ctx: OperationContext,
): Promise<CheckReport> {
  const { file, onUpdate } = input;
  const seconds = Math.min((input.timeoutSeconds ?? DEFAULT_CHECK_SECONDS) || MAX_CHECK_SECONDS, MAX_CHECK_SECONDS);
  const { students, checks, schoolClass, single } = await selectStudentsToCheck(deps, file, input.guests, ctx);
  const markings = students.map((student) => startMarking(student, checks, seconds));
  const summaries = checks.map(({ name, machine, run, weight, hint }) => ({ name, machine, run, weight, hint }));
  const reportOf = (some: Marking[]): CheckReport => ({
    title: file.title,
    outOf: file.outOf,
    checks: summaries,
    students: some.map((marking) => toStudentMark(marking, checks, file.outOf)),
  });
  onUpdate?.(reportOf(markings));

  const guests = markings.flatMap((marking) =>
    marking.student.guests
      .map((guest) => ({ ...guest, marking, checks: marking.checks.filter(({ desktopId }) => desktopId === guest.id) }))
      .filter((guest) => guest.checks.length > 0),
  );
  const onOutcome = (outcome: Outcome<(typeof guests)[number], void>): void => {
    const { marking, checks: own } = outcome.item;
    for (const each of own) {
      if (outcome.ok || marking.outcomes.has(each.check)) continue;
      marking.outcomes.set(each.check, unreachableOutcome(each, outcome.error));
    }
    if (marking.outcomes.size === checks.length && !ctx.signal?.aborted) onUpdate?.(reportOf([marking]));
  };
  const options = { identity: input.identity, start: input.start ?? single, onOutcome };
  const [emails] = await Promise.all([
    schoolClass ? loadEmails(deps, schoolClass, input, ctx) : new Map<string, string>(),
    runOnGuests({ guests, single: false }, options, ctx, async (guest, sshOptions, guestCtx) => {
      const batch = {
        commands: guest.checks.map(({ check, timeoutSeconds }) => ({ line: check.run, timeoutSeconds })),
        env: { ISARD_STUDENT: guest.marking.student.student, ISARD_MACHINE: guest.machine },
        maxOutputBytes: MAX_CHECK_OUTPUT_BYTES,
      };
      const connect = { ...sshOptions, timeoutSeconds: connectSeconds(guest, seconds) };
      const waiting = [...guest.checks];
      for await (const result of runBatch(deps, { guest, options: connect, batch }, guestCtx)) {
        const each = waiting.shift();
        if (each) guest.marking.outcomes.set(each.check, outcomeOf(each, result));
      }
    }),
  ]);
  ctx.signal?.throwIfAborted();
  const report = reportOf(markings);
  return { ...report, students: withEmails(report.students, emails) };
}

/** Gives each check its desktop. One whose machine the student lacks is unreachable from the start. */
function startMarking(student: Student, checks: Check[], defaultSeconds: number): Marking {
  const own = checks.map((check) => ({
    check,
    username: student.student,
    desktopId: student.guests.find(({ machine }) => runsOn(check, machine))?.id ?? null,
    timeoutSeconds: check.timeoutSeconds ?? defaultSeconds,
  }));
  const outcomes = new Map<Check, CheckOutcome>();
  for (const each of own.filter(({ desktopId }) => desktopId === null)) {
    const error = new IsardError("check-no-desktop", { name: student.name, machine: each.check.machine ?? "" });
    outcomes.set(each.check, unreachableOutcome(each, error));
  }
  return { student, checks: own, outcomes };
}

function toStudentMark({ student, outcomes }: Marking, checks: Check[], outOf: number): StudentMark {
  const { guests: _guests, ...identity } = student;
  if (outcomes.size < checks.length) return { ...identity, mark: null, checks: [] };
  const inOrder = checks.flatMap((check) => outcomes.get(check) ?? []);
  return { ...identity, mark: markOf(checks, inOrder, outOf), checks: inOrder };
}

/** How long to wait for a guest's SSH server. A desktop that has still to boot gets longer. */
function connectSeconds({ state, ip }: GuestTarget, checkSeconds: number): number {
  return Math.max(state === "Started" && ip !== null ? ANSWER_SECONDS : WAIT_SECONDS, checkSeconds);
}
