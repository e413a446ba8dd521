import type { Duplex } from "node:stream";
import { createWebSocketStream, WebSocket } from "ws";
import { IsardError, isIsardError, systemCode } from "../../../common/errors";
import type { VncEndpoint } from "../../../common/model";
import type { AccessApi } from "../../isardvdi/api";
import type { Transport } from "../../isardvdi/transport";
import type { Connector } from "../../system/network/connector";
import type { OperationContext } from "../operations/operation-context";
import { checkViewerProxy } from "./check-proxy";
import { retryUntilReady } from "./retry-until-ready";

export interface VncConnection {
  /** The RFB protocol's bytes, both ways. Destroying the stream disconnects. */
  stream: Duplex;
  /** The desktop's VNC password, which the client needs for its handshake. */
  password: string;
}

const HANDSHAKE_MS = 20_000;

/** Opens VNC connections through the server's proxy. The page cannot, since the address holds the login token. */
export class VncRelay {
  private readonly sockets = new Set<WebSocket>();

  constructor(
    private readonly api: AccessApi,
    private readonly transport: Pick<Transport, "origin" | "token">,
    private readonly connector: Connector,
  ) {}

  /** Connects to a running desktop. It never starts one. */
  async connect(desktopId: string, { signal }: OperationContext): Promise<VncConnection> {
    const endpoint = await retryUntilReady(() => this.api.vncEndpoint(desktopId, signal), signal);
    checkViewerProxy(endpoint, this.transport.origin);
    const url = addressOf(endpoint, await this.transport.token(signal));
    const socket = new WebSocket(url, "binary", {
      agent: this.connector.agent(url),
      handshakeTimeout: HANDSHAKE_MS,
      perMessageDeflate: false,
    });
    this.sockets.add(socket.once("close", () => this.sockets.delete(socket)));
    // The stream is made before the socket opens, so that it gets the server's greeting.
    const stream = createWebSocketStream(socket).on("error", () => {});
    const { host } = url;
    await new Promise<void>((resolve, reject) => {
      socket.once("open", resolve);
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
    return { stream, password: endpoint.password };
  }

  close(): void {
    for (const socket of this.sockets) socket.terminate();
  }
}

function addressOf({ host, port, vmHost, vmPort }: VncEndpoint, token: string): URL {
  const origin = `wss://${host.includes(":") && !host.startsWith("[") ? `[${host}]` : host}:${port}`;
  try {
    return new URL(`/${[vmHost, vmPort, token].map(encodeURIComponent).join("/")}`, origin);
  } catch {
    // Node's error is replaced, since it would quote the token.
    throw new IsardError("url-invalid", { url: origin });
  }
}
