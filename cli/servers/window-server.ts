import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { WebSocketServer } from "ws";
import type { Backend } from "../../src/main/backend/backend";
import { type ReadAsset, serveAsset } from "../../src/main/backend/static-files";

const MAX_MESSAGE_BYTES = 32 * 1024 * 1024;
const TICKET_MS = 120_000;
const FORBIDDEN_TEXT = "Open the whole address that `isard ui` printed.\n";

const newSecret = (): string => randomBytes(32).toString("base64url");

function matches(given: string | null | undefined, secret: string): boolean {
  const bytes = Buffer.from(given ?? "");
  return bytes.length === secret.length && timingSafeEqual(bytes, Buffer.from(secret));
}

/**
 * The HTTP and WebSocket server of `isard ui`. It listens on loopback, and serves only its own origin, with the token.
 */
export class WindowServer {
  private readonly token = newSecret();
  /**
   * The cookie's value. It gives access only to static files, since a browser sends a cookie to every port of a host.
   */
  private readonly cookieSecret = newSecret();
  private ticket?: { secret: string; expires: number };
  private readonly http = createServer((request, response) => void this.respond(request, response));
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  private port = 0;

  constructor(
    private readonly backend: Pick<Backend, "connect">,
    private readonly readAsset: ReadAsset,
  ) {
    this.http.on("upgrade", (request, socket, head) => this.upgrade(request, socket, head));
  }

  get url(): string {
    return `http://${this.host}/?token=${this.token}`;
  }

  /** Returns an address that works once. It goes on a browser's command line, which other local users can read. */
  oneTimeUrl(): string {
    this.ticket = { secret: newSecret(), expires: Date.now() + TICKET_MS };
    return `http://${this.host}/?ticket=${this.ticket.secret}`;
  }

  async listen(): Promise<void> {
    await once(this.http.listen(0, "127.0.0.1"), "listening");
    this.port = (this.http.address() as AddressInfo).port;
  }

  close(): void {
    for (const socket of this.sockets.clients) socket.terminate();
    this.http.close();
    this.http.closeAllConnections();
  }

  private get host(): string {
    return `127.0.0.1:${this.port}`;
  }

  /** Returns the request's URL, or undefined if it has another origin or host name, as in DNS rebinding. */
  private sameOriginUrl({ headers: { host, origin }, url = "" }: IncomingMessage): URL | undefined {
    if (host !== this.host && host !== `localhost:${this.port}`) return undefined;
    if (origin !== undefined && origin !== `http://${host}`) return undefined;
    return url.startsWith("/") ? new URL(`http://${host}${url}`) : undefined;
  }

  private takeTicket(given: string | null): boolean {
    if (!this.ticket || !matches(given, this.ticket.secret) || Date.now() > this.ticket.expires) return false;
    this.ticket = undefined;
    return true;
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const address = this.sameOriginUrl(request);
    if (address && this.takeTicket(address.searchParams.get("ticket"))) {
      return void response.writeHead(303, { location: this.url, "cache-control": "no-store" }).end();
    }
    const cookie = `isard-${this.port}=${this.cookieSecret}`;
    const hasToken = matches(address?.searchParams.get("token"), this.token);
    const hasCookie = request.headers.cookie?.split(/;\s*/).some((each) => matches(each, cookie));
    if (!address || !(hasToken || hasCookie)) {
      return void response.writeHead(403, { "content-type": "text/plain" }).end(FORBIDDEN_TEXT);
    }
    const { status, headers, body } = await serveAsset(this.readAsset, address.pathname, `ws://${address.host}`);
    if (hasToken) response.setHeader("set-cookie", `${cookie}; HttpOnly; SameSite=Strict; Path=/`);
    response.writeHead(status, headers).end(body);
  }

  private upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    socket.on("error", () => socket.destroy());
    const address = this.sameOriginUrl(request);
    if (address?.pathname !== "/trpc" || !matches(address.searchParams.get("token"), this.token)) {
      socket.end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\nContent-Length: 0\r\n\r\n");
      return;
    }
    this.sockets.handleUpgrade(request, socket, head, (page) => {
      const connection = this.backend.connect((message) => page.send(message));
      page.on("message", (data, isBinary) => connection.receive(isBinary ? data : String(data)));
      page.on("error", () => page.terminate()).on("close", () => connection.close());
    });
  }
}
