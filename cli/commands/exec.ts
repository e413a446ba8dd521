import { Readable, type Writable } from "node:stream";
import { IsardError } from "../../src/common/errors";
import type { OperationContext } from "../../src/main/services";
import type { CommandStreams } from "../../src/main/services/guests/ssh/exec/channels";
import { OutputBuffer } from "../../src/main/services/guests/ssh/exec/output-buffer";
import { quoteCommand } from "../../src/main/services/guests/ssh/quoting";
import { runOnMany } from "../../src/main/services/operations/run-on-many";
import { withDeadline } from "../../src/main/system/time";
import type { CommandContext } from "../context";
import { defineCommand } from "../definition";
import { jsonFlag, optionalTimeoutFlag } from "../flags";
import { plainLine } from "../io/plain-text";
import { isStdinNull, readBytes } from "../io/stdin";
import { identityFlag, selectionFlags } from "../remote/flags";
import { MarkedLines } from "../remote/output";
import { outcomeJson, reportFailures } from "../remote/report";
import { type Guest, selectGuests } from "../remote/selection";

const MAX_SHARED_INPUT = 32_000_000;

export default defineCommand({
  name: "exec",
  group: "Inside a desktop",
  summary: "Run a command in one desktop or many",
  description:
    "Each argument reaches the guest as it is; for pipes and wildcards, run sh -c. With one desktop, the three " +
    "streams and the exit code are the guest's. With several, 16 run at a time, each line is marked with its " +
    "desktop or student, and the exit code is 1 unless all succeed.",
  arguments: { names: { usage: "[name...]", help: "Desktops, by name, id or glob", complete: "desktop" } },
  rest: "command",
  flags: {
    ...selectionFlags,
    stdin: { help: "With several desktops, give each a copy of the standard input (up to 32 MB)" },
    timeout: optionalTimeoutFlag("Give up on a desktop, and end its command, after this long (exit code 124)"),
    identity: identityFlag,
    json: jsonFlag,
  },
  examples: [
    ["isard exec fedora -- uname -a", "Run one command"],
    ["isard exec --deployment 1smx -- sh -c 'cd exam && make test'", "Run it for a whole class"],
  ],
  async run(context, { names }, flags) {
    const { account, io, rest, signal } = context;
    if (rest.length === 0) {
      throw new IsardError("usage", {
        problem: "The command is missing.",
        hint: "Put it after --, as in: isard exec NAME -- ls -l",
      });
    }
    const [{ guests, isMany, sshOptions }, commands] = await Promise.all([
      selectGuests(context, names, flags),
      // The SSH library is slow to load, so that waits until the server has been called, and fills the wait for it.
      new Promise(setImmediate).then(async () => (await account.loadGuests()).commands),
    ]);
    const line = quoteCommand(rest);
    const shared = isMany && flags.stdin ? await readBytes(io.stdin, MAX_SHARED_INPUT, signal) : undefined;
    const withProgress = <T>(task: (ctx: OperationContext) => Promise<T>): Promise<T> =>
      isMany ? task(context.ctx) : io.withProgress(task);

    const runOn = ({ desktop }: Guest, output: CommandStreams): Promise<number> => {
      const seconds = flags.timeout || Number.POSITIVE_INFINITY;
      const error = (): Error => new IsardError("ssh-command-timeout", { name: desktop.name, seconds });
      const stdin = isMany ? shared && Readable.from([shared]) : isStdinNull() ? undefined : io.stdin;
      return withDeadline({ seconds, signal, error }, async (limited) => {
        const command = await withProgress((ctx) =>
          commands.start(desktop, line, stdin !== undefined, {
            ...ctx,
            ...sshOptions,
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
    const outcomes = await runOnMany(guests, { run: runMarked }, context.ctx);
    return reportFailures(io, outcomes, (code) => (code === 0 ? undefined : `The command exited with ${code}.`));
  },
});

async function runCaptured(
  { io, ctx }: CommandContext,
  guests: Guest[],
  isMany: boolean,
  runOn: (guest: Guest, output: CommandStreams) => Promise<number>,
): Promise<number> {
  const items = guests.map((guest) => ({ ...guest, stdout: new OutputBuffer(), stderr: new OutputBuffer() }));
  const outcomes = await runOnMany(items, { run: (item) => runOn(item, item) }, ctx);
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
