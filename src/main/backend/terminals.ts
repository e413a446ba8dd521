import type { GuestShell } from "../services/guests/ssh/remote-shells";

/** How far the guest may run ahead of the screen. Past it SSH's own window fills, and the guest's program waits. */
export const MAX_UNDRAWN_BYTES = 128 * 1024;

/** A guest's shell, held back to the pace at which the page draws it. */
export class Terminal {
  private undrawn = 0;
  private closed = false;
  private wake = (): void => {};

  constructor(private readonly shell: GuestShell) {
    // `pump` reports a lost connection, once the output before it has been shown.
    shell.exit.catch(() => {});
  }

  /** Hands on all the output, and resolves to the shell's exit code. */
  async pump(emit: (bytes: Buffer) => void): Promise<number | null> {
    // Destroying the stream at its end would hang up ahead of the exit code.
    const output: AsyncIterable<Buffer> = this.shell.stream.iterator({ destroyOnReturn: false });
    try {
      for await (const bytes of output) {
        this.undrawn += bytes.length;
        emit(bytes);
        while (this.undrawn > MAX_UNDRAWN_BYTES && !this.closed) {
          await new Promise<void>((resolve) => {
            this.wake = resolve;
          });
        }
      }
    } catch {
      // `exit` says why the stream broke.
    }
    return this.shell.exit;
  }

  drawn(bytes: number): void {
    this.undrawn -= bytes;
    this.wake();
  }

  /** Resolves when the guest can take more, so that a long paste waits in the page. */
  write(bytes: Buffer): Promise<void> {
    return new Promise((resolve) => this.shell.stream.write(bytes, () => resolve()));
  }

  resize(size: { rows: number; cols: number }): void {
    this.shell.resize(size);
  }

  close(): void {
    this.closed = true;
    this.wake();
    this.shell.close();
  }
}

/** The open terminal tabs. */
export class Terminals {
  private readonly open = new Map<number, Terminal>();
  private lastId = 0;

  get isAnyOpen(): boolean {
    return this.open.size > 0;
  }

  add(terminal: Terminal): number {
    this.open.set(++this.lastId, terminal);
    return this.lastId;
  }

  /** Undefined once closed: keys and acknowledgements may still be on their way then. */
  get(id: number): Terminal | undefined {
    return this.open.get(id);
  }

  close(id: number): void {
    this.open.get(id)?.close();
    this.open.delete(id);
  }
}
