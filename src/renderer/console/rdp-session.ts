import Guacamole from "guacamole-common-js";
import { IsardError } from "../../common/errors";
import { errorForGuacamoleStatus, RDP_SIZE } from "../../common/rdp";
import type { Client } from "../api/trpc";
import { createRdpTunnel, type RdpInput } from "./rdp-tunnel";

export interface RdpSessionEvents {
  onConnected(): void;
  /** Called once, unless the session is closed first. There is no error if the guest or the network ended it. */
  onEnd(error?: unknown): void;
  onCopy(text: string): void;
}

/** The last state of a Guacamole client. */
const DISCONNECTED = 5;

/** The pause after the last change of the tab's size, before the guest is told. Each resize redraws its screen. */
const RESIZE_DELAY_MS = 250;

/** One RDP connection, drawn in `container`: its picture, mouse, size, clipboard and sound. */
export class RdpSession {
  private readonly guacamole: Guacamole.Client;
  private readonly display: Guacamole.Display;
  private readonly observer = new ResizeObserver(() => this.fit());
  private resizeTimer?: ReturnType<typeof setTimeout>;
  private state: "connecting" | "connected" | "closed" = "connecting";
  private actualSize = false;

  constructor(
    client: Client,
    input: Omit<RdpInput, "size">,
    private readonly container: HTMLElement,
    private readonly events: RdpSessionEvents,
  ) {
    const tunnel = createRdpTunnel(client, { ...input, size: this.wantedSize() }, (error) =>
      this.end(
        error ?? (this.state === "connecting" ? new IsardError("rdp-tunnel-closed").describe("app") : undefined),
      ),
    );
    this.guacamole = new Guacamole.Client(tunnel);
    this.guacamole.onerror = ({ code, message = "" }) =>
      this.end(errorForGuacamoleStatus(code, message)?.describe("app"));
    this.guacamole.onstatechange = (state) => state === DISCONNECTED && this.end();
    this.guacamole.onclipboard = (stream, type) => this.receiveClipboard(stream, type);

    this.display = this.guacamole.getDisplay();
    // The first size marks the connection. guacd sends empty frames before it has reached the guest.
    this.display.onresize = (width) => {
      this.scale();
      if (this.state !== "connecting" || width === 0) return;
      this.state = "connected";
      this.observer.observe(container);
      events.onConnected();
    };
    container.append(this.display.getElement());
    this.followMouse();
    this.guacamole.connect();
  }

  /** With `actualSize` the guest keeps its size, and is not scaled. Otherwise it follows the tab. */
  setActualSize(actualSize: boolean): void {
    this.actualSize = actualSize;
    if (this.state === "connected") this.fit();
  }

  sendKey(keysym: number, isDown: boolean): void {
    resumeSound();
    this.guacamole.sendKeyEvent(isDown ? 1 : 0, keysym);
  }

  /** Sets the guest's clipboard. It takes UTF-8, since the library's `StringWriter` breaks emoji. */
  sendClipboard(text: Uint8Array<ArrayBuffer>): void {
    const writer = new Guacamole.ArrayBufferWriter(this.guacamole.createClipboardStream("text/plain"));
    writer.sendData(text);
    writer.sendEnd();
  }

  close(): void {
    if (this.state === "closed") return;
    this.state = "closed";
    this.observer.disconnect();
    clearTimeout(this.resizeTimer);
    this.guacamole.disconnect();
    this.display.getElement().remove();
    // The picture is freed here, since the library keeps every display alive through a listener on the window.
    this.display.getDefaultLayer().resize(1, 1);
  }

  private end(error?: unknown): void {
    if (this.state === "closed") return;
    this.close();
    this.events.onEnd(error);
  }

  /** The container's size, within what RDP allows: its width must be even. Undefined while the tab is hidden. */
  private wantedSize(): RdpInput["size"] {
    const { offsetWidth, offsetHeight } = this.container;
    const limit = (pixels: number): number => Math.min(Math.max(pixels, RDP_SIZE.min), RDP_SIZE.max);
    return offsetWidth > 0 ? { width: limit(offsetWidth) & ~1, height: limit(offsetHeight) } : undefined;
  }

  private fit(): void {
    this.scale();
    clearTimeout(this.resizeTimer);
    this.resizeTimer = setTimeout(() => {
      const size = this.wantedSize();
      if (!size || this.actualSize) return;
      if (size.width !== this.display.getWidth() || size.height !== this.display.getHeight()) {
        this.guacamole.sendSize(size.width, size.height);
      }
    }, RESIZE_DELAY_MS);
  }

  /** Scales the picture to the container, for a guest that has not followed its size. */
  private scale(): void {
    const { container, display } = this;
    const ratio = Math.min(container.offsetWidth / display.getWidth(), container.offsetHeight / display.getHeight());
    // A picture that is only a few pixels short is not stretched, which would blur its text.
    if (ratio > 0) display.scale(this.actualSize || (ratio > 1 && ratio < 1.02) ? 1 : ratio);
  }

  private followMouse(): void {
    const { display, guacamole } = this;
    const mouse = new Guacamole.Mouse(display.getElement());
    const touchscreen = new Guacamole.Mouse.Touchscreen(display.getElement());
    for (const device of [mouse, touchscreen]) {
      device.onEach(["mousedown", "mousemove", "mouseup"], (event) => {
        if (event.type === "mousedown") resumeSound();
        (event as Guacamole.Mouse.Event).preventDefault();
        guacamole.sendMouseState((event as Guacamole.Mouse.Event).state, true);
      });
    }
    // The guest's pointer becomes the browser's own, which moves without the network's delay.
    display.getCursorLayer().getElement().hidden = true;
    display.oncursor = (canvas, x, y) => mouse.setCursor(canvas, x, y);
  }

  private receiveClipboard(stream: Guacamole.InputStream, type: string): void {
    if (!type.startsWith("text/plain")) return;
    const decoder = new TextDecoder();
    const reader = new Guacamole.ArrayBufferReader(stream);
    let text = "";
    reader.ondata = (bytes) => {
      text += decoder.decode(bytes, { stream: true });
    };
    reader.onend = () => this.events.onCopy(text);
  }
}

/** Starts the sound. A browser holds it back until the user has clicked or typed in the page. */
function resumeSound(): void {
  const context = Guacamole.AudioContextFactory.getAudioContext();
  if (context?.state === "suspended") void context.resume();
}
