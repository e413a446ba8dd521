import { Readable, type Writable } from "node:stream";
import { IsardError } from "../../src/common/errors";
import type { Streams } from "../../src/main/services/guests/ssh/exec/channels";
import { OutputBuffer } from "../../src/main/services/guests/ssh/exec/output-buffer";
import { quoteCommand } from "../../src/main/services/guests/ssh/quoting";
import type { OperationContext } from "../../src/main/services/operations/operation-context";
import { runBatch } from "../../src/main/services/operations/run-on-many";
import { withDeadline } from "../../src/main/system/time";
import type { CommandContext } from "../context";
import { plainLine } from "../io/plain-text";
import { isStdinNull, readBytes } from "../io/stdin";
import { MarkedLines } from "../remote/output";
import { outcomeJson, reportFailures } from "../remote/report";
import { type Guest, type SelectionFlags, selectGuests } from "../remote/selection";

interface ExecFlags extends SelectionFlags {
  stdin?: boolean;
  timeout?: number;
}

const MAX_SHARED_INPUT = 32_000_000;

export async function run(context: CommandContext, names: string[], flags: ExecFlags): Promise<number> {
  const { services, io, rest, signal } = context;
  if (rest.length === 0) {
    throw new IsardError("usage", {
      problem: "The command is missing.",
      hint: "Put it after --, as in: isard exec NAME -- ls -l",
    });
  }
  const word = names.length === 1 && !(flags.all || flags.deployment || flags.identity) ? names[0] : undefined;
  const recent = word && (await (await services.sshRecentRoutes()).find(word));
  if (recent) await (await services.sshLinks()).anticipate(recent);
  const [{ guests, isMany, sshOptions }, commands] = await Promise.all([
    selectGuests(context, names, flags),
    // The SSH library is slow to load, so that waits until the server has been called, and fills the wait for it.
    new Promise(setImmediate).then(() => services.sshCommands()),
  ]);
  const line = quoteCommand(rest);
  const shared = isMany && flags.stdin ? await readBytes(io.stdin, MAX_SHARED_INPUT, signal) : undefined;
  const withProgress = <T>(task: (ctx: OperationContext) => Promise<T>): Promise<T> =>
    isMany ? task(context.ctx) : io.withProgress(task);

  const runOn = ({ desktop }: Guest, output: Streams): Promise<number> => {
    const seconds = flags.timeout || Number.POSITIVE_INFINITY;
    const error = (): Error => new IsardError("ssh-command-timeout", { name: desktop.name, seconds });
    const stdin = isMany ? shared && Readable.from([shared]) : isStdinNull() ? undefined : io.stdin;
    return withDeadline({ seconds, signal, error }, async (limited) => {
      const command = await withProgress((ctx) =>
        commands.start(desktop, line, stdin !== undefined, {
          ...ctx,
          ...sshOptions,
          typedName: isMany ? undefined : word,
          signal: limited,
        }),
      );
      return command.finish({ stdin, stdout: output.stdout, stderr: output.stderr });
    });
  };

  if (!isMany && !io.json && guests[0]) return runOn(guests[0], { stdout: io.stdout, stderr: io.stderr });
  if (io.json) return runCaptured(context, guests, isMany, runOn);

  const width = Math.max(...guests.map(({ label }) => plainLine(label).length));
  const runMarked = async (guest: Guest): Promise<number> => {
    const mark = `${plainLine(guest.label).padEnd(width)} |`;
    const stdout = new MarkedLines(io.outColors.cyan(mark), io.stdout);
    const stderr = new MarkedLines(io.errColors.yellow(mark), io.stderr);
    return runOn(guest, { stdout, stderr }).finally(() => Promise.all([stdout, stderr].map(end)));
  };
  const outcomes = await runBatch(guests, { run: runMarked }, context.ctx);
  return reportFailures(io, outcomes, (code) => (code === 0 ? undefined : `The command exited with ${code}.`));
}

async function runCaptured(
  { io, ctx }: CommandContext,
  guests: Guest[],
  isMany: boolean,
  runOn: (guest: Guest, output: Streams) => Promise<number>,
): Promise<number> {
  const items = guests.map((guest) => ({ ...guest, stdout: new OutputBuffer(), stderr: new OutputBuffer() }));
  const outcomes = await runBatch(items, { run: (item) => runOn(item, item) }, ctx);
  const [first] = outcomes;
  if (!isMany && first && !first.ok) throw first.error;
  const rows = outcomes.map((outcome) => {
    const { stdout, stderr } = outcome.item;
    const exitCode = outcome.ok ? outcome.value : null;
    const truncated = stdout.truncated || stderr.truncated;
    return {
      ...outcomeJson(outcome),
      ok: exitCode === 0,
      exitCode,
      stdout: stdout.text,
      stderr: stderr.text,
      truncated,
    };
  });
  io.print(rows);
  return isMany ? Number(rows.some(({ ok }) => !ok)) : (rows[0]?.exitCode ?? 1);
}

function end(stream: Writable): Promise<void> {
  return new Promise((resolve) => stream.end(resolve));
}
