import { IsardError } from "../../../../../common/errors";
import type { Desktop } from "../../../../../common/model";
import { sleep } from "../../../../system/time";
import type { SshOptions } from "../bastion/prepare-access";
import type { SshConnection } from "../bastion/ssh-connection";
import type { SshConnector } from "../bastion/ssh-connector";
import type { CommandStreams, RunningCommand } from "./channels";
import { startCommand } from "./start-command";

export interface GuestCommand {
  /** Carries the streams until the command ends, and returns its exit code. */
  finish(streams: CommandStreams): Promise<number>;
}

/** How long a cancelled command has to end before the connection is closed under it. */
const TERMINATION_MS = 1000;

export class RemoteExec {
  constructor(private readonly links: SshConnector) {}

  /** Hands a line to the guest's shell. `reach.signal` also terminates the command, later on. */
  async start(desktop: Desktop, line: string, hasInput: boolean, sshOptions: SshOptions): Promise<GuestCommand> {
    const { connection, opened } = await this.links.connect(desktop, sshOptions, (connection) =>
      startCommand(connection, line, hasInput),
    );
    return { finish: (streams) => finish(connection, opened, streams, sshOptions.signal) };
  }
}

async function finish(
  connection: SshConnection,
  command: RunningCommand,
  streams: CommandStreams,
  signal?: AbortSignal,
): Promise<number> {
  let abort = (): void => {};
  const aborted = new Promise<undefined>((resolve) => {
    abort = () => resolve(undefined);
  });
  signal?.addEventListener("abort", abort, { once: true });
  try {
    const finished = command.finish(streams);
    const code = signal?.aborted ? undefined : await Promise.race([finished, aborted]);
    if (signal?.aborted) {
      command.terminate();
      await Promise.race([finished, sleep(TERMINATION_MS)]);
      throw signal.reason;
    }
    if (code !== undefined) return code;
    throw connection.lost ? connection.lostError() : new IsardError("ssh-exit-unknown", { name: connection.name });
  } finally {
    signal?.removeEventListener("abort", abort);
    connection.close();
  }
}
