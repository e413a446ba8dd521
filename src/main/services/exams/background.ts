import { IsardError } from "../../../common/errors";
import { isardCommand } from "../../system/install-location";
import { childEnvironment, startProgram } from "../../system/programs";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import type { ExamDeps } from "./deps";
import { isOver } from "./exam";
import { type ExamStatus, findExam, toStatus } from "./status";

const POLL_MS = 50;

interface BackgroundInput {
  class: Ref;
  /** The profile that the user named, if any. */
  profile?: string;
  /** Lets the process write its warnings to our stderr. Set it only for a terminal, since it would hold a pipe open. */
  shareStderr: boolean;
}

/** Starts a process that keeps the time and ends with the exam, unless one does already. Returns once it has begun. */
export async function keepTimeInBackground(
  deps: ExamDeps,
  input: BackgroundInput,
  ctx: OperationContext,
): Promise<ExamStatus> {
  const { store, clock } = deps;
  const { environment } = deps.guests;
  const { id, classId } = await findExam(deps, input.class, "substring", ctx);
  const needsTimekeeper = async (): Promise<boolean> => !isOver(await store.get(id)) && !(await store.isLocked(id));
  if (await needsTimekeeper()) {
    const [program, ...leading] = isardCommand();
    const profile = input.profile ? [`--profile=${input.profile}`] : [];
    const child = await startProgram(environment, program, [...leading, "exam", "keep-time", classId, ...profile], {
      // The API key is passed on, since the process is our own and may have no stored session.
      env: { ...childEnvironment(environment), ISARD_TOKEN: environment.env.ISARD_TOKEN },
      stdio: ["ignore", "ignore", input.shareStderr ? "inherit" : "ignore"],
      detached: true,
      windowsHide: true,
    });
    child.unref();
    while (await needsTimekeeper()) {
      if (child.exitCode !== null || child.signalCode !== null) throw new IsardError("exam-background-failed");
      await clock.sleep(POLL_MS, ctx.signal);
    }
  }
  return toStatus(deps, await store.get(id));
}
