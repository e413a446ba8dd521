import { WebSocket } from "ws";
import { IsardError, isIsardError, systemCode } from "../../../common/errors";
import type { VncEndpoint } from "../../../common/model";
import type { AccessApi } from "../../isardvdi/api";
import type { Transport } from "../../isardvdi/transport";
import type { Connector } from "../../system/network/connector";
import { whenReady } from "./when-ready";

export interface ScreenListener {
  /** `password` is the desktop's VNC password, which the client needs for its handshake. */
  onOpen(id: number, password: string): void;
  onData(bytes: Buffer): void;
  onClose(): void;
}

const HANDSHAKE_MS = 20_000;

/** Relays VNC between the page and the server's proxy, whose address holds the login token that the page may not see. */
export class VncRelay {
  private readonly open = new Map<number, WebSocket>();
  private lastId = 0;

  constructor(
    private readonly api: AccessApi,
    private readonly transport: Pick<Transport, "token">,
    private readonly connector: Connector,
  ) {}

  /** Never starts the desktop. Returns the way to disconnect. */
  async connect(desktopId: string, listener: ScreenListener, signal?: AbortSignal): Promise<() => void> {
    const endpoint = await whenReady(() => this.api.vncEndpoint(desktopId, signal), signal);
    const url = addressOf(endpoint, await this.transport.token(signal));
    const socket = new WebSocket(url, "binary", {
      agent: this.connector.agent(url),
      handshakeTimeout: HANDSHAKE_MS,
      perMessageDeflate: false,
    });
    const id = ++this.lastId;
    const { host } = url;
    await new Promise<void>((resolve, reject) => {
      socket.once("open", () => {
        this.open.set(id, socket);
        listener.onOpen(id, endpoint.password);
        socket.on("message", (bytes: Buffer) => listener.onData(bytes));
        socket.once("close", () => {
          this.open.delete(id);
          listener.onClose();
        });
        resolve();
      });
      socket.once("unexpected-response", (_request, { statusCode: status = 0 }) => {
        reject(new IsardError("console-refused", { host, status }));
        socket.terminate();
      });
      socket.on("error", (error) =>
        reject(
          isIsardError(error)
            ? error
            : new IsardError("console-blocked", { host, reason: systemCode(error) ?? error.message }),
        ),
      );
    });
    return () => socket.terminate();
  }

  send(id: number, bytes: Buffer): void {
    this.open.get(id)?.send(bytes);
  }

  close(): void {
    for (const socket of this.open.values()) socket.terminate();
  }
}

function addressOf({ host, port, vmHost, vmPort }: VncEndpoint, token: string): URL {
  const origin = `wss://${host.includes(":") && !host.startsWith("[") ? `[${host}]` : host}:${port}`;
  try {
    return new URL(`/${[vmHost, vmPort, token].map(encodeURIComponent).join("/")}`, origin);
  } catch {
    // Node's own error would quote the token.
    throw new IsardError("url-invalid", { url: origin });
  }
}
