import { ByteStream } from "../../common/byte-stream";
import type { Client } from "../api/trpc";

/** A byte stream to a desktop's VNC server, shaped as the WebSocket that noVNC expects. */
export class VncSocket {
  binaryType = "arraybuffer";
  protocol = "binary";
  readyState: "connecting" | "open" | "closed" = "connecting";
  onopen: (() => void) | null = null;
  onerror: (() => void) | null = null;
  onmessage: ((event: { data: ArrayBuffer }) => void) | null = null;
  onclose: ((event: { code: number }) => void) | null = null;
  private readonly byteStream = new ByteStream();
  private readonly subscription: { unsubscribe(): void };

  constructor(
    client: Client,
    desktopId: string,
    { onOpen, onEnd }: { onOpen: (password: string) => void; onEnd: (error?: unknown) => void },
  ) {
    const { byteStream } = this;
    const end = (error?: unknown): void => {
      onEnd(error);
      this.close();
    };
    this.subscription = client.viewers.console.subscribe(
      { id: desktopId },
      {
        context: { byteStream },
        onData: ({ password }) => {
          this.readyState = "open";
          onOpen(password);
          byteStream.readEach(({ buffer }) => this.onmessage?.({ data: buffer })).catch(() => end());
        },
        onComplete: end,
        onError: end,
      },
    );
  }

  /** Sends a copy of `bytes`, since noVNC reuses their buffer. */
  send(bytes: Uint8Array): void {
    void this.byteStream.write(bytes.slice());
  }

  close(): void {
    if (this.readyState === "closed") return;
    this.readyState = "closed";
    this.subscription.unsubscribe();
    this.onclose?.({ code: 1000 });
  }
}
