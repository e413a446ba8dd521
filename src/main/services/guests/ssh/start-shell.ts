import { Duplex } from "node:stream";
import type { TerminalModes } from "ssh2";
import type { SshConnection } from "./bastion/ssh-connection";
import { exitCodeOf } from "./exec/channels";

export interface TerminalSize {
  rows: number;
  cols: number;
}

export interface TerminalOptions {
  size: TerminalSize;
  /** The value of TERM in the guest. */
  term?: string;
}

/** An interactive shell in a guest. */
export interface GuestShell {
  /** The shell's input and output, with back-pressure. It ends when the shell does. */
  readonly stream: Duplex;
  /**
   * The exit code, once `stream` is read to its end. It is null when we closed the shell or server 16 lost the code.
   */
  readonly exit: Promise<number | null>;
  resize(size: TerminalSize): void;
  close(): void;
}

export const DEFAULT_TERM = "xterm-256color";
/**
 * Terminal modes that turn IUTF8 on (opcode 42, RFC 8160), so that Backspace erases all the bytes of a letter. They are
 * encoded here, since ssh2 does not know that mode but passes a Buffer through.
 */
export const UTF8_MODES = Buffer.from([42, 0, 0, 0, 1, 0]) as TerminalModes;
/** The shell's environment. The user's own locale may not be installed in the guest, and this one always is. */
const UTF8_ENV = { LANG: "C.UTF-8" };

/** Starts a shell on a pseudo-terminal. The connection is closed when the shell ends. */
export async function startShell(
  connection: SshConnection,
  { size, term = DEFAULT_TERM }: TerminalOptions,
): Promise<GuestShell> {
  const channel = await connection.shell({ ...size, term, modes: UTF8_MODES }, UTF8_ENV);
  // The channel is wrapped in a Node stream, since it cannot be destroyed and fails on a write after the guest's exit.
  const stream = new Duplex({
    read: () => void channel.resume(),
    write: (chunk, _encoding, done) => (channel.writable ? void channel.write(chunk, () => done()) : done()),
    destroy(error, done) {
      close();
      done(error);
    },
  });
  channel.on("data", (chunk: Buffer) => stream.push(chunk) || channel.pause());
  channel.on("error", () => {}).once("end", () => stream.push(null));
  channel.stderr.resume();

  let close = (): void => {};
  const exit = new Promise<number | null>((resolve, reject) => {
    close = () => {
      connection.close();
      resolve(null);
    };
    const read = new Promise((ended) => stream.once("end", ended));
    void Promise.all([exitCodeOf(channel), read]).then(([code]) => {
      if (code === undefined && connection.lost) reject(connection.lostError());
      else resolve(code ?? null);
      connection.close();
    });
  });
  return { stream, exit, close, resize: ({ rows, cols }) => channel.setWindow(rows, cols, 0, 0) };
}
