import { Readable } from "node:stream";
import { IsardError, isIsardError } from "../../../common/errors";
import { MAX_EXEC_OUTPUT_BYTES } from "../../../common/limits";
import type { Outcome } from "../../../common/outcomes";
import { withDeadline } from "../../system/time";
import type { OperationContext } from "../operations/operation-context";
import type { GuestsDeps } from "./deps";
import { type GuestResults, type RunOnGuestsInput, runOnGuests } from "./run-on-guests";
import { type GuestTarget, type SelectedGuests, selectGuests } from "./select";
import type { CommandStreams } from "./ssh/exec/channels";
import { startGuestCommand } from "./ssh/exec/guest-command";
import { OutputBuffer } from "./ssh/exec/output-buffer";
import { SudoCommand } from "./ssh/exec/sudo";
import { quoteCommand } from "./ssh/quoting";
import type { TerminalOptions } from "./ssh/start-shell";

type CommandStage = "unsent" | "sent" | "accepted";

export interface ExecInput extends RunOnGuestsInput {
  /** A line for the guest's shell, or a program and its arguments, which each arrive as they are. */
  command: string | readonly string[];
  /** The time limit for each guest, its start included. There is none by default. */
  timeoutSeconds?: number;
  /** Whether to run the command as root, through sudo, with the guest password that the server holds. */
  sudo?: boolean;
  /** Runs the command on a pseudo-terminal. Only a single guest can have one. */
  terminal?: TerminalOptions;
  /** How much of each guest's stdout, and of its stderr, the result keeps. */
  maxOutputBytes?: number;
  /** Supplies the input and takes the output. It is called once the names are resolved. */
  openStreams?(selected: SelectedGuests): Promise<ExecStreams>;
  /** Receives each guest's result as it comes. */
  onResult?(result: ExecResult, selected: SelectedGuests): void;
}

export interface ExecStreams {
  /** A stream for a single guest, or bytes of which each guest gets a copy. */
  stdin?: Readable | Buffer;
  /** Takes a guest's output as it comes, in place of the result. It is called when that guest's command starts. */
  output?(guest: GuestTarget): Omit<CommandStreams, "stdin"> & { close?(): Promise<unknown> };
}

/** One guest's exit code or error, and its output until then. */
export type ExecResult = Outcome<GuestTarget, number> & {
  stdout: string;
  stderr: string;
  truncated: boolean;
  /** Whether the command reached the guest, or may have. Only where it is false is a second try sure to be the first run. */
  started: boolean;
};

/** Runs a command in one guest or many. */
export async function exec(
  deps: GuestsDeps,
  input: ExecInput,
  ctx: OperationContext,
): Promise<GuestResults<ExecResult>> {
  const { command, terminal, maxOutputBytes = MAX_EXEC_OUTPUT_BYTES } = input;
  const line = typeof command === "string" ? command : quoteCommand(command);
  const seconds = input.timeoutSeconds || Number.POSITIVE_INFINITY;
  const selected = await selectGuests(deps, input.guests, ctx);
  if (terminal && !selected.single) throw new IsardError("ssh-tty-many");
  const { stdin, output } = (await input.openStreams?.(selected)) ?? {};
  const { single } = selected;
  const guests = selected.guests.map((guest) => ({
    ...guest,
    buffers: { stdout: new OutputBuffer(maxOutputBytes), stderr: new OutputBuffer(maxOutputBytes) },
    command: { stage: "unsent" as CommandStage },
  }));
  const toResult = (outcome: Outcome<(typeof guests)[number], number>): ExecResult => {
    const { stdout, stderr } = outcome.item.buffers;
    const truncated = stdout.truncated || stderr.truncated;
    const started = outcome.ok || mayHaveRun(outcome.item.command.stage, outcome.error);
    return { ...outcome, stdout: stdout.text, stderr: stderr.text, truncated, started };
  };
  const onOutcome = (outcome: Parameters<typeof toResult>[0]): void => input.onResult?.(toResult(outcome), selected);

  const outcomes = await runOnGuests({ guests, single }, { ...input, onOutcome }, ctx, (guest, options, guestCtx) => {
    const error = (): Error => new IsardError("ssh-command-timeout", { name: guest.name, seconds });
    return withDeadline({ seconds, signal: guestCtx.signal, error }, async (signal) => {
      const password = input.sudo ? (await deps.api.desktopSettings(guest.id, signal)).credentials.password : undefined;
      const sudo =
        password === undefined ? undefined : new SudoCommand(line, password, guest.name, terminal !== undefined);
      const { opened } = await deps.ssh.connect(guest, options, { ...guestCtx, signal }, (connection) => {
        guest.command.stage = "sent";
        return startGuestCommand(connection, sudo?.line ?? line, Boolean(sudo ?? stdin), signal, terminal);
      });
      guest.command.stage = "accepted";
      const streams = output?.(guest);
      const source = Buffer.isBuffer(stdin) ? Readable.from([stdin]) : stdin;
      const piped = { ...(streams ?? guest.buffers), stdin: source };
      return (sudo ? sudo.finish(opened, piped) : opened.finish(piped)).finally(streams?.close);
    });
  });
  return { single, results: outcomes.map(toResult) };
}

/** A command that was sent may have run although the guest's answer never came, if the wait for it was cut short. */
function mayHaveRun(stage: CommandStage, error: IsardError): boolean {
  if (isIsardError(error, "ssh-sudo-password", "ssh-sudo-failed")) return false;
  const wasCutShort = isIsardError(error, "cancelled", "ssh-connection-lost", "ssh-command-timeout");
  return stage === "accepted" || (stage === "sent" && wasCutShort);
}
