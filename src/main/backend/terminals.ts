import type { GuestShell, TerminalSize } from "../services/guests/ssh/remote-shells";

/** The shells of the open terminal tabs, each under an id by which the page resizes it. */
export class Terminals {
  private readonly shells = new Map<number, GuestShell>();
  private lastId = 0;

  get isAnyOpen(): boolean {
    return this.shells.size > 0;
  }

  /** Keeps `shell` until it exits, and returns its id. */
  add(shell: GuestShell): number {
    const id = ++this.lastId;
    const remove = (): void => void this.shells.delete(id);
    this.shells.set(id, shell);
    shell.exit.then(remove, remove);
    return id;
  }

  /** Ignores an unknown id, since the shell may have exited while the call was on its way. */
  resize(id: number, size: TerminalSize): void {
    this.shells.get(id)?.resize(size);
  }
}
