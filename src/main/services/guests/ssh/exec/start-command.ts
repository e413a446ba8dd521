import { randomBytes } from "node:crypto";
import type { ClientChannel } from "ssh2";
import type { SshConnection } from "../bastion/ssh-connection";
import { quoteWord } from "../quoting";
import { drain, exitCodeOf, feed, type RunningCommand } from "./channels";
import { AfterMarker, UntilTrailer } from "./markers";

/** Runs a command line in the guest's shell, with the same result through either generation's bastion. */
export async function startCommand(link: SshConnection, line: string, hasInput: boolean): Promise<RunningCommand> {
  return (link.isV16Bastion && (await startThroughPipes(link, line, hasInput))) || direct(link, await link.exec(line));
}

function direct(link: SshConnection, channel: ClientChannel): RunningCommand {
  return {
    terminate: () => link.terminate(channel),
    async finish({ stdin, stdout, stderr }) {
      feed(channel, stdin, !link.isV16Bastion);
      const [code] = await Promise.all([exitCodeOf(channel), drain(channel, stdout), drain(channel.stderr, stderr)]);
      return code;
    },
  };
}

/**
 * Server 16 carries one stream each way on a channel, and ends both at the first EOF. So stdin and stdout each get a
 * channel of their own, joined to the command by named pipes; the first channel carries stderr, then the exit code.
 * A channel that the guest closes loses what was still on its way, so each waits (`read`) until we have its last line.
 * Undefined, with nothing run, when the guest cannot do that, as Windows cannot.
 */
async function startThroughPipes(
  link: SshConnection,
  line: string,
  hasInput: boolean,
): Promise<RunningCommand | undefined> {
  const stem = `/tmp/isard-${randomBytes(8).toString("hex")}`;
  const marker = randomBytes(16).toString("hex");
  const [inPipe, outPipe] = [`${stem}.in`, `${stem}.out`];
  const pipes = hasInput ? `${inPipe} ${outPipe}` : outPipe;
  const script =
    `mkfifo -m 600 ${pipes} && { echo ${marker}; "$SHELL" -c ${quoteWord(line)} ` +
    `<${hasInput ? inPipe : "/dev/null"} 2>&1 >${outPipe}; echo ${marker} $?; read x; }; rm -f ${pipes}`;
  // Once a pipe is open its name can go, so that a killed command leaves nothing behind.
  const carry = (direction: "<" | ">", pipe: string): string => `{ rm -f ${pipe} & cat; } ${direction}${pipe}`;

  const inSh = (text: string): Promise<ClientChannel> => link.exec(`sh -c ${quoteWord(text)}`);
  const opening = inSh(script);
  // These two start meanwhile, and wait for a line from us that says that their pipes exist.
  const carriers = Promise.all([
    inSh(`read x && echo ${marker} && ${carry("<", outPipe)}; read x; echo ${marker} 0; read x`),
    // `true` keeps the shell, and so the channel's stdout, alive for as long as `cat` runs.
    hasInput ? inSh(`read x && ${carry(">", inPipe)}; true`) : undefined,
  ]);
  // Only the first channel's failure says why.
  carriers.catch(() => {});
  const control = await opening;
  const errors = control.pipe(new AfterMarker(marker));
  if (!(await errors.found)) return undefined;

  const [output, input] = await carriers;
  for (const channel of [output, input]) channel?.on("error", () => {}).write("\n");
  return {
    terminate: () => link.terminate(control),
    async finish({ stdin, stdout, stderr }) {
      if (input) feed(input.resume(), stdin, true);
      const errorBytes = errors.pipe(new UntilTrailer(marker, true));
      const outputBytes = output.pipe(new AfterMarker(marker)).pipe(new UntilTrailer(marker, false));
      const outputEnded = drain(outputBytes, stdout);
      await drain(errorBytes, stderr);
      // Only now: a program that is waiting for an answer must get every byte at once.
      outputBytes.isWatching = true;
      output.write("\n");
      await outputEnded;
      return outputBytes.code === undefined ? undefined : errorBytes.code;
    },
  };
}
