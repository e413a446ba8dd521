import type { GuestShell, TerminalSize } from "../../src/main/services/guests/ssh/remote-shells";
import type { Io } from "../io/io";

export function terminalSize({ stdout }: Io): TerminalSize {
  return { rows: stdout.rows || 24, cols: stdout.columns || 80 };
}

/** Hands our terminal to a guest's shell until it ends. Null when its exit code is not known. */
export async function attach(io: Io, shell: GuestShell, signal: AbortSignal): Promise<number | null> {
  const { stdin, stdout } = io;
  const resize = (): void => shell.resize(terminalSize(io));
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
