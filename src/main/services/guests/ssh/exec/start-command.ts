import { randomBytes } from "node:crypto";
import type { ClientChannel } from "ssh2";
import type { SshConnection } from "../bastion/ssh-connection";
import { quoteArgument } from "../quoting";
import { exitCodeOf, pipeInput, pipeOutput, type RunningCommand } from "./channels";
import { AfterMarker, UntilTrailer } from "./markers";

/** Runs a command line in the guest's shell, with the same result through either generation's bastion. */
export async function startCommand(
  connection: SshConnection,
  line: string,
  hasInput: boolean,
): Promise<RunningCommand> {
  return (
    (connection.isV16Bastion && (await startThroughPipes(connection, line, hasInput))) ||
    onOneChannel(connection, await connection.exec(line))
  );
}

function onOneChannel(connection: SshConnection, channel: ClientChannel): RunningCommand {
  return {
    terminate: () => connection.terminate(channel),
    async finish({ stdin, stdout, stderr }) {
      pipeInput(channel, stdin, !connection.isV16Bastion);
      const [code] = await Promise.all([
        exitCodeOf(channel),
        pipeOutput(channel, stdout),
        pipeOutput(channel.stderr, stderr),
      ]);
      return code;
    },
  };
}

/**
 * Starts a command through server 16's bastion, which carries one stream each way on a channel and ends both at the
 * first EOF. So stdin and stdout each get a channel, joined to the command by named pipes, and the first channel
 * carries stderr and then the exit code. A channel that the guest closes loses the data in transit, so each waits
 * (`read`) until we have its last line. Returns undefined, with nothing run, when the guest has no POSIX shell.
 */
async function startThroughPipes(
  connection: SshConnection,
  line: string,
  hasInput: boolean,
): Promise<RunningCommand | undefined> {
  const prefix = `/tmp/isard-${randomBytes(8).toString("hex")}`;
  const marker = randomBytes(16).toString("hex");
  const [inPipe, outPipe] = [`${prefix}.in`, `${prefix}.out`];
  const pipes = hasInput ? `${inPipe} ${outPipe}` : outPipe;
  const script =
    `mkfifo -m 600 ${pipes} && { echo ${marker}; "$SHELL" -c ${quoteArgument(line)} ` +
    `<${hasInput ? inPipe : "/dev/null"} 2>&1 >${outPipe}; echo ${marker} $?; read x; }; rm -f ${pipes}`;
  // A pipe's name is removed as soon as it is open, so that a killed command leaves nothing behind.
  const copyPipe = (direction: "<" | ">", pipe: string): string => `{ rm -f ${pipe} & cat; } ${direction}${pipe}`;

  const inSh = (text: string): Promise<ClientChannel> => connection.exec(`sh -c ${quoteArgument(text)}`);
  const opening = inSh(script);
  // The stdout and stdin channels open meanwhile. Each waits for a line from us, which says that its pipe exists.
  const pipeChannels = Promise.all([
    inSh(`read x && echo ${marker} && ${copyPipe("<", outPipe)}; read x; echo ${marker} 0; read x`),
    // `true` keeps the shell, and so the channel's stdout, alive for as long as `cat` runs.
    hasInput ? inSh(`read x && ${copyPipe(">", inPipe)}; true`) : undefined,
  ]);
  // Their failure is ignored here, since only the first channel's error has the cause.
  pipeChannels.catch(() => {});
  const control = await opening;
  const errors = control.pipe(new AfterMarker(marker));
  if (!(await errors.found)) return undefined;

  const [output, input] = await pipeChannels;
  for (const channel of [output, input]) channel?.on("error", () => {}).write("\n");
  return {
    terminate: () => connection.terminate(control),
    async finish({ stdin, stdout, stderr }) {
      if (input) pipeInput(input.resume(), stdin, true);
      const errorBytes = errors.pipe(new UntilTrailer(marker, true));
      const outputBytes = output.pipe(new AfterMarker(marker)).pipe(new UntilTrailer(marker, false));
      const outputEnded = pipeOutput(outputBytes, stdout);
      await pipeOutput(errorBytes, stderr);
      // Watching for the trailer holds bytes back, so it starts only now: an interactive program needs each byte at
      // once.
      outputBytes.isWatching = true;
      output.write("\n");
      await outputEnded;
      return outputBytes.code === undefined ? undefined : errorBytes.code;
    },
  };
}
