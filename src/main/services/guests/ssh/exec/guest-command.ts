import { IsardError } from "../../../../../common/errors";
import { sleep } from "../../../../system/time";
import type { SshConnection } from "../bastion/ssh-connection";
import type { TerminalOptions } from "../start-shell";
import type { CommandStreams, RunningCommand } from "./channels";
import { startCommand } from "./start-command";
import { startOnTerminal } from "./terminal-command";

/** A command that has started in a guest. */
export interface GuestCommand {
  /** Pipes the streams until the command ends, and returns its exit code. */
  finish(streams: CommandStreams): Promise<number>;
}

/** How long a cancelled command has to end before the connection is closed under it. */
const TERMINATION_MS = 1000;

/** Starts a command line in the guest's shell. `signal` terminates it, and the connection is closed when it ends. */
export async function startGuestCommand(
  connection: SshConnection,
  line: string,
  hasInput: boolean,
  signal?: AbortSignal,
  terminal?: TerminalOptions,
): Promise<GuestCommand> {
  const command = await (terminal
    ? startOnTerminal(connection, line, terminal)
    : startCommand(connection, line, hasInput));
  return { finish: (streams) => finish(connection, command, streams, signal) };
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
