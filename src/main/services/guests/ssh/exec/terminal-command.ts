import { randomBytes } from "node:crypto";
import type { SshConnection } from "../bastion/ssh-connection";
import { quoteArgument } from "../quoting";
import { DEFAULT_TERM, type TerminalOptions, UTF8_MODES } from "../start-shell";
import { exitCodeOf, pipeInput, pipeOutput, type RunningCommand } from "./channels";
import { UntilTrailer } from "./markers";

/**
 * Starts a command line on a pseudo-terminal, where stderr is part of stdout. Server 16's bastion may lose the exit code
 * and the end of the output, so there the guest prints the code last, and waits (`read`) until we have it.
 */
export async function startOnTerminal(
  connection: SshConnection,
  line: string,
  { size, term = DEFAULT_TERM }: TerminalOptions,
): Promise<RunningCommand> {
  const id = randomBytes(16).toString("hex");
  // The marker starts with a control character, so that the wait for it holds back no ordinary output.
  const trailer = connection.isV16Bastion ? new UntilTrailer(`\x1e${id}`, true) : undefined;
  const script = `trap : INT QUIT; "$SHELL" -c ${quoteArgument(line)}; printf '\\036%s %s\\n' ${id} $?; read x`;
  const channel = await connection.exec(trailer ? `sh -c ${quoteArgument(script)}` : line, {
    ...size,
    term,
    modes: UTF8_MODES,
  });
  return {
    terminate: () => connection.terminate(channel),
    async finish({ stdin, stdout, onResize }) {
      onResize?.(({ rows, cols }) => channel.setWindow(rows, cols, 0, 0));
      pipeInput(channel, stdin, false);
      channel.stderr.resume();
      if (!trailer) return (await Promise.all([exitCodeOf(channel), pipeOutput(channel, stdout)]))[0];
      await pipeOutput(channel.pipe(trailer), stdout);
      return trailer.code;
    },
  };
}
