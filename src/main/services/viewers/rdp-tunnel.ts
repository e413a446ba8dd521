import { Duplex } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { IsardError } from "../../../common/errors";
import type { Desktop, RdpEndpoint } from "../../../common/model";
import type { KeyboardLayout } from "../../../common/rdp";
import { isRunning } from "../../../common/states";
import { serverViewerKind, VPN_NETWORK } from "../../../common/viewers";
import { checkViewerProxy } from "./check-proxy";

export interface RdpOptions {
  layout: KeyboardLayout;
  /** The first size of the guest's screen, in pixels. The server's default is 1024 by 768. */
  size?: { width: number; height: number };
}

/** Throws unless the desktop has the viewer that the built-in RDP console uses. */
export function requireBrowserRdp(desktop: Desktop): void {
  if (serverViewerKind(desktop, "browser-rdp")) return;
  const { name, networks } = desktop;
  throw new IsardError(networks.includes(VPN_NETWORK) ? "rdp-viewer-missing" : "rdp-network-missing", { name });
}

/** Throws unless the server's tunnel can reach the desktop now. It finds a desktop by its address. */
export function requireRdpReady(desktop: Desktop): void {
  requireBrowserRdp(desktop);
  if (!isRunning(desktop) && desktop.state !== "Shutting-down") throw new IsardError("viewer-not-ready");
  if (!desktop.ip) throw new IsardError("rdp-no-address", { name: desktop.name });
}

/** The address of the server's Guacamole tunnel, without the token. It holds the guest's password: never log it. */
export function rdpTunnelAddress(endpoint: RdpEndpoint, { layout, size }: RdpOptions, serverOrigin: string): URL {
  const { host, guestAddress, username, password } = endpoint;
  // The tunnel counts bytes where guacd counts characters, so their handshake hangs on any other credentials.
  if (/\P{ASCII}/u.test(username + password)) throw new IsardError("rdp-credentials-not-ascii");
  const url = new URL("/websocket-tunnel", tunnelOrigin(host, serverOrigin));
  checkViewerProxy({ host: url.hostname, port: Number(url.port || 443) }, serverOrigin);
  url.search = new URLSearchParams({
    scheme: "rdp",
    hostname: guestAddress,
    username,
    password,
    ...(size && { width: String(size.width), height: String(size.height) }),
    "server-layout": layout,
    "resize-method": "display-update",
    "enable-font-smoothing": "true",
  }).toString();
  return url;
}

/** The tunnel's origin. The server's own name with no port means the port that we already reach it on. */
function tunnelOrigin(host: string, serverOrigin: string): URL {
  const server = new URL(serverOrigin);
  const origin = `wss://${host.toLowerCase() === server.hostname ? server.host : host}`;
  try {
    return new URL(origin);
  } catch {
    throw new IsardError("url-invalid", { url: origin });
  }
}

/**
 * Wraps the tunnel's stream so that each WebSocket message ends where an instruction does. The page's bytes can be cut
 * anywhere, and the tunnel drops a message that begins with `0.`, as the rest of `10.text/plain` would.
 */
export function withWholeInstructions(tunnel: Duplex): Duplex {
  const decoder = new StringDecoder();
  let pending = "";
  const stream = new Duplex({
    read: () => void tunnel.resume(),
    write(bytes: Buffer, _encoding, done) {
      const text = pending + decoder.write(bytes);
      const end = text.lastIndexOf(";") + 1;
      pending = text.slice(end);
      // A failed write is ignored, so that the page can still read why guacd closed the tunnel.
      if (end > 0) tunnel.write(text.slice(0, end), () => done());
      else done();
    },
    destroy(error, done) {
      tunnel.destroy();
      done(error);
    },
  });
  tunnel.on("data", (bytes) => stream.push(bytes) || tunnel.pause());
  for (const event of ["end", "close"]) tunnel.once(event, () => stream.push(null));
  return stream;
}
