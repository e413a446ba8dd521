import { constants } from "node:os";
import type { Readable, Writable } from "node:stream";
import type { ClientChannel } from "ssh2";

export interface CommandStreams {
  /** The command's input. Without it, the command reads nothing. */
  stdin?: Readable;
  /** Where the command's output goes. Neither stream is ended. */
  stdout: Writable;
  stderr: Writable;
  /** Registers a listener for the size of the user's terminal. Only a command on a pseudo-terminal calls it. */
  onResize?(listener: (size: { rows: number; cols: number }) => void): void;
}

/** A command that the guest has accepted. */
export interface RunningCommand {
  /** Pipes the streams until the command ends. Returns its exit code, or undefined when that never arrived. */
  finish(streams: CommandStreams): Promise<number | undefined>;
  terminate(): void;
}

/** A channel's exit code, or 128 plus the number of a fatal signal. It resolves only once the output is read. */
export function exitCodeOf(channel: ClientChannel): Promise<number | undefined> {
  return new Promise((resolve) => {
    channel.once("close", (code: number | null | undefined, signal?: NodeJS.Signals) =>
      resolve(signal ? 128 + (constants.signals[signal] ?? 0) : (code ?? undefined)),
    );
  });
}

export function pipeOutput(from: Readable, to: Writable): Promise<void> {
  return new Promise((resolve) => from.once("end", resolve).pipe(to, { end: false }));
}

/**
 * Sends `input`, then EOF if `endsInput`. The stream itself is never ended: Node would then close the channel at the
 * guest's EOF, ahead of the exit code.
 */
export function pipeInput(channel: ClientChannel, input: Readable | undefined, endsInput: boolean): void {
  // A command may end without reading its input.
  channel.on("error", () => {});
  const end = (): void => void (endsInput && channel.write(Buffer.alloc(0), () => channel.eof()));
  if (!input || input.readableEnded) return void end();
  input.once("end", end).once("error", end).pipe(channel, { end: false });
  channel.once("close", () => input.off("end", end).unpipe(channel));
}
