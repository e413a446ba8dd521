import type { Terminal } from "@xterm/xterm";
import { ByteStream } from "../../common/byte-stream";
import type { ErrorData, Progress, TerminalEvent } from "../../main/backend/contract";
import { errorData } from "../api/errors";
import type { Client } from "../api/trpc";

export type ShellStatus =
  | { type: "connecting"; progress?: Progress }
  | { type: "open" }
  | { type: "ended"; code: number | null }
  | { type: "failed"; error: ErrorData };

/** Escape codes that reset what an interrupted program leaves on: the alternate screen, mouse reports and colours. */
const RESET_MODES = "\x1b[?1047l\x1b[?1000l\x1b[?1006l\x1b[!p";

/** One shell in the guest, connected to an xterm. Reconnecting makes a new one on the same xterm. */
export class ShellConnection {
  /** The shell's id in the main process, while it is open. */
  private id?: string;
  private readonly byteStream = new ByteStream();
  private readonly outputDrawn: Promise<void>;
  private readonly disposables: { dispose(): void }[];

  constructor(
    private readonly terminals: Client["terminals"],
    private readonly xterm: Terminal,
    target: { desktopId: string; start: boolean },
    private readonly onStatus: (status: ShellStatus) => void,
  ) {
    const subscription = terminals.open.subscribe(
      { ...target, size: { rows: xterm.rows, cols: xterm.cols } },
      {
        context: { byteStream: this.byteStream },
        onData: (event) => this.receive(event),
        onError: (error) => void this.finish({ type: "failed", error: errorData(error) }),
      },
    );
    // Each batch is read only after xterm has parsed the last, which slows the guest to the terminal's speed.
    this.outputDrawn = this.byteStream
      .readEach((bytes) => this.isClosed || new Promise<void>((parsed) => xterm.write(bytes, parsed)))
      .catch(reportedBySubscription);
    this.disposables = [
      { dispose: () => subscription.unsubscribe() },
      xterm.onData((text) => this.send(new TextEncoder().encode(text))),
      xterm.onBinary((text) => this.send(Uint8Array.from(text, (byte) => byte.charCodeAt(0)))),
      xterm.onResize(() => this.resize()),
    ];
  }

  close(): void {
    this.id = undefined;
    for (const disposable of this.disposables.splice(0)) disposable.dispose();
  }

  private get isClosed(): boolean {
    return this.disposables.length === 0;
  }

  private receive(event: TerminalEvent): void {
    if (event.type === "progress") this.onStatus({ type: "connecting", progress: event.progress });
    else if (event.type === "exit") void this.finish({ type: "ended", code: event.code });
    else {
      this.id = event.id;
      // The window may have been resized while the desktop was starting.
      this.resize();
      this.onStatus({ type: "open" });
    }
  }

  private async finish(status: ShellStatus): Promise<void> {
    await this.outputDrawn;
    if (this.isClosed) return;
    if (this.id !== undefined) this.xterm.write(`${RESET_MODES}\r\n`);
    this.close();
    this.onStatus(status);
  }

  private resize(): void {
    const { rows, cols } = this.xterm;
    if (this.id === undefined) return;
    this.terminals.resize.mutate({ id: this.id, size: { rows, cols } }).catch(reportedBySubscription);
  }

  private send(bytes: Uint8Array): void {
    if (this.id !== undefined) void this.byteStream.write(bytes);
  }
}

/** Ignores an error. Reading and resizing fail only when the subscription does, and its error is shown. */
function reportedBySubscription(): void {}
