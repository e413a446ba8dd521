import { Readable } from "node:stream";
import { IsardError } from "../../../common/errors";
import type { Outcome } from "../../../common/outcomes";
import { withDeadline } from "../../system/time";
import type { OperationContext } from "../operations/operation-context";
import type { GuestsDeps } from "./deps";
import { type GuestResults, type RunOnGuestsInput, runOnGuests } from "./run-on-guests";
import { type GuestTarget, type SelectedGuests, selectGuests } from "./select";
import type { CommandStreams } from "./ssh/exec/channels";
import { startGuestCommand } from "./ssh/exec/guest-command";
import { OutputBuffer } from "./ssh/exec/output-buffer";
import { quoteCommand } from "./ssh/quoting";

const MAX_OUTPUT_BYTES = 10_000_000;

export interface ExecInput extends RunOnGuestsInput {
  /** A line for the guest's shell, or a program and its arguments, which each arrive as they are. */
  command: string | readonly string[];
  /** The time limit for each guest, its start included. There is none by default. */
  timeoutSeconds?: number;
  /** How much of each guest's stdout, and of its stderr, the result keeps. */
  maxOutputBytes?: number;
  /** Supplies the input and takes the output. It is called once the names are resolved. */
  openStreams?(selected: SelectedGuests): Promise<ExecStreams>;
}

export interface ExecStreams {
  /** A stream for a single guest, or bytes of which each guest gets a copy. */
  stdin?: Readable | Buffer;
  /** Takes a guest's output as it comes, in place of the result. It is called when that guest's command starts. */
  output?(guest: GuestTarget): Omit<CommandStreams, "stdin"> & { close?(): Promise<unknown> };
}

/** One guest's exit code or error, and its output until then. */
export type ExecResult = Outcome<GuestTarget, number> & { stdout: string; stderr: string; truncated: boolean };

/** Runs a command in one guest or many. */
export async function exec(
  deps: GuestsDeps,
  input: ExecInput,
  ctx: OperationContext,
): Promise<GuestResults<ExecResult>> {
  const { command, maxOutputBytes = MAX_OUTPUT_BYTES } = input;
  const line = typeof command === "string" ? command : quoteCommand(command);
  const seconds = input.timeoutSeconds || Number.POSITIVE_INFINITY;
  const selected = await selectGuests(deps, input.guests, ctx);
  const { stdin, output } = (await input.openStreams?.(selected)) ?? {};
  const { single } = selected;
  const guests = selected.guests.map((guest) => ({
    ...guest,
    buffers: { stdout: new OutputBuffer(maxOutputBytes), stderr: new OutputBuffer(maxOutputBytes) },
  }));

  const outcomes = await runOnGuests({ guests, single }, input, ctx, (guest, options, guestCtx) => {
    const error = (): Error => new IsardError("ssh-command-timeout", { name: guest.name, seconds });
    return withDeadline({ seconds, signal: guestCtx.signal, error }, async (signal) => {
      const { opened } = await deps.ssh.connect(guest, options, { ...guestCtx, signal }, (connection) =>
        startGuestCommand(connection, line, stdin !== undefined, signal),
      );
      const streams = output?.(guest);
      const source = Buffer.isBuffer(stdin) ? Readable.from([stdin]) : stdin;
      return opened.finish({ ...(streams ?? guest.buffers), stdin: source }).finally(streams?.close);
    });
  });
  const results = outcomes.map((outcome) => {
    const { stdout, stderr } = outcome.item.buffers;
    return { ...outcome, stdout: stdout.text, stderr: stderr.text, truncated: stdout.truncated || stderr.truncated };
  });
  return { single, results };
}
