import { isRunning } from "../../../common/states";
import { type GuestTarget, selectGuests } from "../guests/select";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import type { ExamDeps } from "./deps";
import { type Exam, hasTimeLeft, isInterruption } from "./exam";
import { MARGIN_MS } from "./status";

/** The most extensions that one call asks for each desktop. */
const MAX_EXTENSIONS = 10;

/** When the teacher's session ends, by this computer's clock. It is null for an API key, which outlasts a session. */
export async function sessionEnd(deps: ExamDeps, { signal }: OperationContext): Promise<number | null> {
  if ((await deps.storedAccount.status()).credential !== "session") return null;
  const { sessionEndsAt } = await deps.api.userConfig(signal);
  return sessionEndsAt ? sessionEndsAt - deps.session.clockOffsetMs : null;
}

/**
 * Puts off each automatic shutdown that comes before its student's bell and before `horizon`. Returns the earliest that
 * still comes before a bell. Server 16 adds a fixed time, a few times at most; 17 restarts the limit, so it is asked
 * again as the shutdown nears.
 */
export async function extendShutdowns(
  deps: ExamDeps,
  { exam, horizon }: { exam: Pick<Exam, "classId" | "students">; horizon: number },
  ctx: OperationContext,
): Promise<number | null> {
  const working = exam.students.filter((student) => hasTimeLeft(student, deps.clock.now()));
  const bells = new Map(working.map(({ id, endsAt }) => [id, endsAt]));
  const timeOf = ({ shutdownAt }: GuestTarget): number => Date.parse(shutdownAt ?? "") - deps.session.clockOffsetMs;
  const isEarly = (desktop: GuestTarget): boolean =>
    isRunning(desktop) && timeOf(desktop) < (bells.get(desktop.student?.id ?? "") ?? 0) + MARGIN_MS;
  const listEarly = async (): Promise<GuestTarget[]> =>
    (await selectGuests(deps.guests, { class: { id: exam.classId } }, ctx)).guests.filter(isEarly);

  let early = await listEarly();
  let due = early.filter((desktop) => timeOf(desktop) < horizon);
  for (let round = 0; round < MAX_EXTENSIONS && due.length > 0; round++) {
    const before = new Map(due.map((desktop) => [desktop.id, timeOf(desktop)]));
    const outcomes = await runOnMany(due, { run: ({ id }) => deps.api.extendDesktop(id, ctx.signal) }, ctx);
    // A refusal shows as a time that has not moved. Only a cancel or an ended session is thrown.
    for (const outcome of outcomes) if (!outcome.ok && isInterruption(outcome.error)) throw outcome.error;
    early = await listEarly();
    due = early.filter((desktop) => timeOf(desktop) > (before.get(desktop.id) ?? Number.POSITIVE_INFINITY));
  }
  return early.length > 0 ? Math.min(...early.map(timeOf)) : null;
}
