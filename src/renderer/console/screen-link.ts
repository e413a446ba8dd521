import { fromBase64, toBase64 } from "../api/bytes";
import type { Client } from "../api/trpc";

/** What noVNC takes in place of a WebSocket. The main process holds the real one. */
export class ScreenLink {
  binaryType = "arraybuffer";
  protocol = "binary";
  readyState: "connecting" | "open" | "closed" = "connecting";
  onopen: (() => void) | null = null;
  onerror: (() => void) | null = null;
  onmessage: ((event: { data: ArrayBuffer }) => void) | null = null;
  onclose: ((event: { code: number }) => void) | null = null;
  private screen = 0;
  private outgoing: number[] = [];
  private sending = false;
  private readonly unsubscribe: () => void;

  constructor(
    private readonly client: Client,
    desktopId: string,
    { onOpen, onEnd }: { onOpen: (password: string) => void; onEnd: (error?: unknown) => void },
  ) {
    const end = (error?: unknown): void => {
      onEnd(error);
      this.close();
    };
    const subscription = client.viewers.screen.subscribe(
      { id: desktopId },
      {
        context: { once: true },
        onData: (event) => {
          if (event.type === "data") return this.onmessage?.({ data: fromBase64(event.bytes).buffer });
          this.screen = event.screen;
          this.readyState = "open";
          onOpen(event.password);
        },
        onComplete: end,
        onError: end,
      },
    );
    this.unsubscribe = () => subscription.unsubscribe();
  }

  send(bytes: Uint8Array): void {
    for (const byte of bytes) this.outgoing.push(byte);
    if (!this.sending) void this.drain();
  }

  close(): void {
    if (this.readyState === "closed") return;
    this.readyState = "closed";
    this.unsubscribe();
    this.onclose?.({ code: 1000 });
  }

  /** One call at a time keeps keystrokes in order, and gathers mouse moves. */
  private async drain(): Promise<void> {
    this.sending = true;
    while (this.outgoing.length > 0 && this.readyState === "open") {
      const bytes = toBase64(Uint8Array.from(this.outgoing.splice(0)));
      await this.client.viewers.send.mutate({ screen: this.screen, bytes }).catch(() => this.close());
    }
    this.sending = false;
  }
}
