import { type CheckReport, hasSameChecks } from "../../../common/checks";
import { type IsardError, isIsardError } from "../../../common/errors";
import { userPath } from "../../system/environment";
import { sleep } from "../../system/time";
import type { GuestsDeps } from "../guests/deps";
import type { OperationContext } from "../operations/operation-context";
import { readChecksFile, warnOfEmptyVariable } from "./checks-file";
import { type MarkStudentsInput, markStudents } from "./mark-students";

export interface RunChecksInput extends Omit<MarkStudentsInput, "file"> {
  /** The checks file, as typed. */
  path: string;
}

export interface WatchChecksInput extends RunChecksInput {
  /** The pause between two rounds. */
  intervalSeconds: number;
  onReport(report: CheckReport): void | Promise<void>;
  /** Receives the failure of a later round, after which the watch goes on. */
  onError(error: IsardError): void;
}

/** Reads a checks file, and runs it once. */
export async function run(deps: GuestsDeps, input: RunChecksInput, ctx: OperationContext): Promise<CheckReport> {
  const file = await readChecksFile(userPath(deps.environment, input.path));
  warnOfEmptyVariable(file, ctx);
  return markStudents(deps, { ...input, file }, ctx);
}

/** Runs a checks file again and again, until it is cancelled or the session ends. An edit counts from the next round. */
export async function watch(deps: GuestsDeps, input: WatchChecksInput, ctx: OperationContext): Promise<never> {
  let last = await run(deps, input, ctx);
  await input.onReport(last);
  const onUpdate = (update: CheckReport): void => input.onUpdate?.(keepMarksOfStopped(last, update));
  for (;;) {
    await sleep(input.intervalSeconds * 1000, ctx.signal);
    try {
      const file = await readChecksFile(userPath(deps.environment, input.path));
      // Only the first round starts desktops, so that a student can power one off.
      last = keepMarksOfStopped(last, await markStudents(deps, { ...input, file, start: false, onUpdate }, ctx));
      await input.onReport(last);
    } catch (error) {
      if (!isIsardError(error) || ctx.signal?.aborted || error.kind === "signed-out") throw error;
      input.onError(error);
    }
  }
}

/** Gives a student who has powered a desktop off their last results, so that leaving early does not erase a mark. */
function keepMarksOfStopped(last: CheckReport, report: CheckReport): CheckReport {
  if (!hasSameChecks(last, report)) return report;
  const students = report.students.map((student) => {
    const isStopped = student.checks.some(({ error }) => error?.code === "ssh-desktop-not-running");
    return (isStopped && last.students.find(({ id, mark }) => id === student.id && mark !== null)) || student;
  });
  return { ...report, students };
}
