import { IsardError, isIsardError } from "../../../common/errors";
import { abortable } from "../../system/concurrency";
import { withDeadline } from "../../system/time";
import type { OperationContext } from "../operations/operation-context";
import type { GuestsDeps } from "./deps";
import type { GuestTarget } from "./select";
import type { SshOptions } from "./ssh/bastion/prepare-access";
import type { Batch } from "./ssh/exec/batch-script";
import { type BatchResult, RunningBatch } from "./ssh/exec/running-batch";

export type { BatchResult };

/** How long after a command's time limit its result may arrive, and how long a new channel may take to open. */
const GRACE_SECONDS = 5;

/**
 * Runs commands in one guest, in order and over one connection, and yields each result. The guest enforces the time
 * limits. Where it cannot, as for a process of root, the command is abandoned and the rest go on in a new channel.
 */
export async function* runBatch(
  { ssh }: GuestsDeps,
  { guest, options, batch }: { guest: GuestTarget; options: SshOptions; batch: Batch },
  ctx: OperationContext,
): AsyncGenerator<BatchResult, void> {
  const { connection, opened } = await ssh.connect(guest, options, ctx, (each) => RunningBatch.start(each, batch));
  const within = <T>(seconds: number, task: () => Promise<T>): Promise<T> => {
    const error = (): Error => new IsardError("ssh-guest-silent", { name: guest.name, seconds });
    return withDeadline({ seconds, signal: ctx.signal, error }, (signal) => abortable(task(), signal));
  };
  let running = opened;
  try {
    for (const [index, { timeoutSeconds }] of batch.commands.entries()) {
      yield await within(timeoutSeconds + GRACE_SECONDS, () => running.next()).catch(async (error: unknown) => {
        if (!isIsardError(error, "ssh-guest-silent")) throw error;
        running.abandon();
        // A channel is opened even after the last command, since it tells a stuck command from a frozen guest.
        const rest = { ...batch, commands: batch.commands.slice(index + 1) };
        running = await within(GRACE_SECONDS, () => RunningBatch.start(connection, rest));
        return { exitCode: null, stdout: "", stderr: "", truncated: false };
      });
    }
  } finally {
    connection.close();
  }
}
