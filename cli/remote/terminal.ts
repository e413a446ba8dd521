import type { GuestShell, TerminalSize } from "../../src/main/services";
import type { Io } from "../io/io";

export function terminalSize({ stdout }: Io): TerminalSize {
  return { rows: stdout.rows || 24, cols: stdout.columns || 80 };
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
