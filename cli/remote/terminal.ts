import type { ExecInput, ExecStreams, GuestShell, TerminalSize } from "../../src/main/services";
import type { Io } from "../io/io";

function terminalSize({ stdout }: Io): TerminalSize {
  return { rows: stdout.rows || 24, cols: stdout.columns || 80 };
}

export function terminalOptions(io: Io, env: { TERM?: string }): ExecInput["terminal"] {
  return { size: terminalSize(io), term: env.TERM || undefined };
}

/** The streams of `exec --tty`. This terminal is in raw mode while the command runs, so that Ctrl-C goes to the guest. */
export function terminalStreams(io: Io): ExecStreams {
  const { stdin, stdout, stderr } = io;
  const setRawMode = (isRaw: boolean): void => void (stdin.isTTY && stdin.setRawMode(isRaw));
  const output: ExecStreams["output"] = () => {
    io.endProgress();
    setRawMode(true);
    return {
      stdout,
      stderr,
      onResize: (listener) => stdout.on("resize", () => listener(terminalSize(io))),
      close: async () => setRawMode(false),
    };
  };
  return { stdin, output };
}

/**
 * Connects this terminal to a guest's shell until the shell ends. Returns its exit code, or null if that is unknown.
 */
export async function attachTerminal(io: Io, shell: GuestShell, signal: AbortSignal): Promise<number | null> {
  const { stdin, stdout } = io;
  const resize = (): void => shell.resize(terminalSize(io));
  // The terminal may have been resized while the shell was opening.
  resize();
  signal.addEventListener("abort", shell.close, { once: true });
  stdout.on("resize", resize);
  stdin.setRawMode(true);
  stdin.pipe(shell.stream).pipe(stdout, { end: false });
  try {
    const code = await shell.exit;
    signal.throwIfAborted();
    return code;
  } finally {
    stdin.setRawMode(false);
    stdin.unpipe(shell.stream);
    stdout.off("resize", resize);
  }
}
