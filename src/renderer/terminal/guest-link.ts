import type { Terminal } from "@xterm/xterm";
import type { ErrorData, Progress, TerminalEvent } from "../../main/backend/contract";
import { fromBase64, toBase64 } from "../api/bytes";
import { errorData } from "../api/errors";
import type { Client } from "../api/trpc";

export type LinkStatus =
  | { type: "connecting"; progress?: Progress }
  | { type: "open" }
  | { type: "ended"; code: number | null }
  | { type: "failed"; error: ErrorData };

/** Well under what the main process lets the guest run ahead, or both sides would wait. */
const REPORT_BYTES = 32 * 1024;
const WRITE_BYTES = 32 * 1024;

/** Undoes what a program that was cut off leaves on: the second screen, mouse reports, odd keys and colours. */
const PLAIN_MODES = "\x1b[?1047l\x1b[?1000l\x1b[?1006l\x1b[!p";

/** One shell in the guest, joined to an xterm. A reconnection is a new link to the same xterm. */
export class GuestLink {
  private id?: number;
  private unreported = 0;
  private readonly unsent: Uint8Array[] = [];
  private isSending = false;
  private readonly undo: (() => void)[];

  constructor(
    private readonly terminals: Client["terminals"],
    private readonly xterm: Terminal,
    target: { desktopId: string; start: boolean },
    private readonly onStatus: (status: LinkStatus) => void,
  ) {
    const listeners = [
      xterm.onData((text) => this.send(new TextEncoder().encode(text))),
      xterm.onBinary((text) => this.send(Uint8Array.from(text, (byte) => byte.charCodeAt(0)))),
      xterm.onResize(() => this.resize()),
    ];
    const subscription = terminals.open.subscribe(
      { ...target, size: { rows: xterm.rows, cols: xterm.cols } },
      {
        // Subscribing again by itself could start a desktop that has been stopped since.
        context: { once: true },
        onData: (event) => this.receive(event),
        onError: (error) => this.finish({ type: "failed", error: errorData(error) }),
      },
    );
    this.undo = [() => subscription.unsubscribe(), ...listeners.map((listener) => () => listener.dispose())];
  }

  close(): void {
    this.id = undefined;
    for (const undo of this.undo.splice(0)) undo();
  }

  private receive(event: TerminalEvent): void {
    if (event.type === "progress") this.onStatus({ type: "connecting", progress: event.progress });
    else if (event.type === "exit") this.finish({ type: "ended", code: event.code });
    else if (event.type === "output") this.draw(fromBase64(event.base64));
    else {
      this.id = event.id;
      // The window may have changed while the desktop was starting.
      this.resize();
      this.onStatus({ type: "open" });
    }
  }

  private finish(status: LinkStatus): void {
    if (this.id !== undefined) this.xterm.write(`${PLAIN_MODES}\r\n`);
    this.close();
    this.onStatus(status);
  }

  private draw(bytes: Uint8Array): void {
    this.xterm.write(bytes, () => {
      this.unreported += bytes.length;
      if (this.id === undefined || this.unreported < REPORT_BYTES) return;
      this.terminals.drawn.mutate({ id: this.id, bytes: this.unreported }).catch(reportedElsewhere);
      this.unreported = 0;
    });
  }

  private resize(): void {
    const { rows, cols } = this.xterm;
    if (this.id !== undefined)
      this.terminals.resize.mutate({ id: this.id, size: { rows, cols } }).catch(reportedElsewhere);
  }

  private send(bytes: Uint8Array): void {
    if (this.id === undefined) return;
    for (let at = 0; at < bytes.length; at += WRITE_BYTES) this.unsent.push(bytes.subarray(at, at + WRITE_BYTES));
    if (!this.isSending) void this.flush();
  }

  /** One write at a time keeps the keys in order, and a long paste to the guest's pace. */
  private async flush(): Promise<void> {
    this.isSending = true;
    for (let next = this.unsent.shift(); next && this.id !== undefined; next = this.unsent.shift()) {
      await this.terminals.write.mutate({ id: this.id, base64: toBase64(next) }).catch(reportedElsewhere);
    }
    this.isSending = false;
  }
}

/** These calls fail only when the subscription does, which tells the user. */
function reportedElsewhere(): void {}
