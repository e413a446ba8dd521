import type { Duplex, DuplexOptions } from "node:stream";
import { createWebSocketStream, WebSocket } from "ws";
import { IsardError, isIsardError, systemCode } from "../../../common/errors";
import type { Desktop, VncEndpoint } from "../../../common/model";
import type { AccessApi } from "../../isardvdi/api";
import type { Transport } from "../../isardvdi/transport";
import type { Connector } from "../../system/network/connector";
import type { Selector } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { checkViewerProxy } from "./check-proxy";
import { type RdpOptions, rdpTunnelAddress, requireRdpReady, withWholeInstructions } from "./rdp-tunnel";
import { retryUntilReady } from "./retry-until-ready";

export interface VncConnection {
  /** The RFB protocol's bytes, both ways. Destroying the stream disconnects. */
  stream: Duplex;
  /** The desktop's VNC password, which the client needs for its handshake. */
  password: string;
}

const HANDSHAKE_MS = 20_000;

/** Opens the consoles' WebSockets to the server. The page cannot, since their addresses hold the login token. */
export class ConsoleRelay {
  private readonly sockets = new Set<WebSocket>();
  private isClosed = false;

  constructor(
    private readonly api: AccessApi,
    private readonly transport: Pick<Transport, "origin" | "token">,
    private readonly connector: Connector,
    private readonly desktops: Selector<Desktop>,
  ) {}

  /** Connects to a running desktop by VNC. It never starts one. */
  async connectVnc(desktopId: string, { signal }: OperationContext): Promise<VncConnection> {
    const endpoint = await retryUntilReady(() => this.api.vncEndpoint(desktopId, signal), signal);
    checkViewerProxy(endpoint, this.transport.origin);
    const url = vncAddress(endpoint, await this.transport.token(signal));
    return { stream: await this.open(url, "binary"), password: endpoint.password };
  }

  /**
   * Connects to one of the user's running desktops by RDP. The stream carries the Guacamole protocol, from after its
   * handshake, so it holds no credentials. Destroying it disconnects.
   */
  async connectRdp(desktopId: string, options: RdpOptions, ctx: OperationContext): Promise<Duplex> {
    const { api, transport, desktops } = this;
    requireRdpReady(await desktops.get(desktopId, ctx));
    const endpoint = await retryUntilReady(() => api.rdpEndpoint(desktopId, ctx.signal), ctx.signal);
    const url = rdpTunnelAddress(endpoint, options, transport.origin);
    url.searchParams.set("session", await transport.token(ctx.signal));
    // Strings are written as text frames, which the protocol uses.
    return withWholeInstructions(await this.open(url, "guacamole", { decodeStrings: false }));
  }

  close(): void {
    this.isClosed = true;
    for (const socket of this.sockets) socket.terminate();
  }

  private async open(url: URL, protocol: string, streamOptions?: DuplexOptions): Promise<Duplex> {
    if (this.isClosed) throw new IsardError("cancelled");
    const socket = new WebSocket(url, protocol, {
      agent: this.connector.agent(url),
      handshakeTimeout: HANDSHAKE_MS,
      perMessageDeflate: false,
    });
    this.sockets.add(socket.once("close", () => this.sockets.delete(socket)));
    // The stream is made before the socket opens, so that it gets the server's greeting.
    const stream = createWebSocketStream(socket, streamOptions).on("error", () => {});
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
    return stream;
  }
}

function vncAddress({ host, port, vmHost, vmPort }: VncEndpoint, token: string): URL {
  const origin = `wss://${host.includes(":") && !host.startsWith("[") ? `[${host}]` : host}:${port}`;
  try {
    return new URL(`/${[vmHost, vmPort, token].map(encodeURIComponent).join("/")}`, origin);
  } catch {
    // Node's error is replaced, since it would quote the token.
    throw new IsardError("url-invalid", { url: origin });
  }
}
