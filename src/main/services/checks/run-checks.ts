import type { CheckReport } from "../../../common/checks";
import { type IsardError, isIsardError } from "../../../common/errors";
import { userPath } from "../../system/environment";
import { sleep } from "../../system/time";
import type { GuestsDeps } from "../guests/deps";
import type { OperationContext } from "../operations/operation-context";
import { readChecksFile } from "./checks-file";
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
  return markStudents(deps, { ...input, file }, ctx);
}

/** Runs a checks file again and again, until it is cancelled or the session ends. An edit counts from the next round. */
export async function watch(deps: GuestsDeps, input: WatchChecksInput, ctx: OperationContext): Promise<never> {
  await input.onReport(await run(deps, input, ctx));
  for (;;) {
    await sleep(input.intervalSeconds * 1000, ctx.signal);
    try {
      // Only the first round starts desktops, so that a student can power one off.
      await input.onReport(await run(deps, { ...input, start: false }, ctx));
    } catch (error) {
      if (!isIsardError(error) || ctx.signal?.aborted || error.kind === "signed-out") throw error;
      input.onError(error);
    }
  }
}
