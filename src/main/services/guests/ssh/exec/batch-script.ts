import { quoteArgument } from "../quoting";

/** One command of a batch. */
export interface BatchCommand {
  /** A line, or several, for `sh`. */
  line: string;
  timeoutSeconds: number;
}

export interface Batch {
  commands: readonly BatchCommand[];
  /** Environment variables for every command. */
  env: Record<string, string>;
  /** The limit of each command's stdout, and of its stderr. A command that writes more has that stream closed. */
  maxOutputBytes: number;
}

/**
 * The shell code that runs one command under `timeout`, which gives it a process group. It writes the exit code to
 * descriptor 5, so a missing code means a timeout. It then kills the group, since a background job would keep the
 * output open. The command comes in a variable, so that `pgrep -f` and `ps | grep` do not find their own pattern.
 */
const WRAPPER = 'trap : TERM; (eval "unset ISARD_LINE; $ISARD_LINE") 5>&-; echo $? >&5; kill -9 -$PPID 2>&-';

/**
 * The input for the guest's `sh` that runs a batch. It prints `marker` once, and then each command's stdout, exit code
 * and stderr, each followed by `marker`. All of it goes to stdout, since server 16's bastion drops stderr. The shell
 * then waits for more input, since that bastion also loses the data in transit on a channel that the guest closes.
 */
export function batchScript({ commands, env, maxOutputBytes }: Batch, marker: string): string {
  // One more byte is kept, which tells an output at the limit from one past it.
  const limit = `head -c ${maxOutputBytes + 1}`;
  // Descriptor 3 is the channel, 4 leads to the limit of stdout, 5 to `code` and 6 to `errors`.
  const command = `ISARD_LINE=$isard_line timeout -s KILL $isard_seconds sh -c ${quoteArgument(WRAPPER)}`;
  const limited = `{ ${command} </dev/null 2>&1 >&4 3>&- 4>&- 6>&- | ${limit} >&6; } 4>&1 | ${limit} >&3`;
  const withCode = `code=$({ ${limited}; } 5>&1); printf %s "${marker}\${code}${marker}" >&3`;
  const runOne = `errors=$({ ${withCode}; } 6>&1); printf %s "\${errors}${marker}"`;
  const lines = [
    "exec 3>&1 2>/dev/null",
    `timeout -s KILL 60 ${limit} </dev/null || exit`,
    ...Object.entries(env).map(([name, value]) => `export ${name}=${quoteArgument(value)}`),
    `isard_run=${quoteArgument(runOne)}`,
    `printf %s ${marker}`,
    ...commands.map(
      ({ line, timeoutSeconds }) =>
        `isard_seconds=${timeoutSeconds} isard_line=${quoteArgument(line)}; eval "$isard_run"`,
    ),
  ];
  return `${lines.join("\n")}\n`;
}
