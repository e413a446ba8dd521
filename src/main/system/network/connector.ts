import { Agent, type ClientRequestArgs, type IncomingHttpHeaders, type IncomingMessage, request } from "node:http";
import type { Socket } from "node:net";
import type { TLSSocket } from "node:tls";
import { IsardError, isIsardError, reasonOf, systemCode } from "../../messages/error";
import type { Log } from "../log";
import { PRODUCT } from "../product";
import { sleep, withDeadline } from "../time";
import { formatBytes } from "../units";
import { Dialer, type DialerOptions } from "./dialer";
import { type Destination, isSecure } from "./hosts";
import type { ProxyServer } from "./proxies";
import { delayAfterError, delayAfterReply } from "./retries";

export interface HttpRequest {
  url: string | URL;
  method?: string;
  headers?: Readonly<Record<string, string>>;
  body?: string | Uint8Array;
  /** Whether sending it twice is harmless. If not, a reply that never comes is `reply-lost`. */
  repeatable: boolean;
  /** For GET. Never from https to http, and `authorization` stays with its origin. */
  followRedirects?: boolean;
  /** For the whole exchange; in a download, for each silence. */
  timeoutSeconds?: number;
  maxBytes?: number;
  signal?: AbortSignal;
}

export interface HttpReply<Body = string> {
  /** Where the reply came from, after any redirects. */
  url: URL;
  status: number;
  headers: IncomingHttpHeaders;
  body: Body;
}

export interface ConnectorOptions extends DialerOptions {
  log: Log;
}

const REPLY_SECONDS = 30;
const CONNECT_SECONDS = 15;
const IDLE_MS = 20_000;
const MAX_REPLY_BYTES = 32_000_000;
const MAX_REDIRECTS = 8;

/** Opens every outgoing connection. It alone knows proxies, trusted certificates and time limits. */
export class Connector {
  private readonly dialer: Dialer;
  private readonly agents = new Map<string, Agent>();
  private readonly dialling = new Set<AbortController>();
  private readonly replySeconds: number;

  constructor(private readonly options: ConnectorOptions) {
    const limit = Number(options.computer.env.ISARD_HTTP_TIMEOUT);
    this.replySeconds = limit > 0 ? limit : REPLY_SECONDS;
    this.dialer = new Dialer(options, limit > 0 ? limit : CONNECT_SECONDS);
  }

  /** Returns any status. A repeatable request is tried up to three times, after a reset, a 429 or a 502 to 504. */
  async request(wanted: HttpRequest): Promise<HttpReply> {
    const reply = await this.requestBytes(wanted);
    return { ...reply, body: reply.body.toString("utf8") };
  }

  requestBytes(wanted: HttpRequest): Promise<HttpReply<Buffer>> {
    return this.exchange(wanted, async (response, url) => {
      const chunks: Buffer[] = [];
      for await (const chunk of limited(response, url, wanted.maxBytes ?? MAX_REPLY_BYTES)) chunks.push(chunk);
      return Buffer.concat(chunks);
    });
  }

  /** A GET that follows redirects and streams its body, with no size limit unless given. Only a 2xx has a body. */
  download(wanted: Omit<HttpRequest, "method" | "body" | "repeatable">): Promise<HttpReply<AsyncIterable<Buffer>>> {
    return this.exchange({ followRedirects: true, ...wanted, repeatable: true }, async (response, url) => {
      const isSuccess = Math.floor((response.statusCode ?? 0) / 100) === 2;
      if (!isSuccess) response.destroy();
      return isSuccess ? this.stream(response, url, wanted) : nothing();
    });
  }

  /** For socket.io and ws: pass it as their `agent`. Its failures are IsardErrors. */
  agent(url: string | URL): Agent {
    return this.agentFor(new URL(url), false);
  }

  /** A bare line, as for SSH. It goes through the proxy that HTTPS would. */
  socket(destination: Destination, signal?: AbortSignal): Promise<Socket> {
    return this.dialer.tcp(destination, "https", signal);
  }

  tlsSocket(destination: Destination, signal?: AbortSignal): Promise<TLSSocket> {
    return this.dialer.tls(destination, signal);
  }

  /** For programs that connect by themselves. The result may hold a password. */
  proxyFor(destination: Destination): Promise<ProxyServer | undefined> {
    return this.dialer.proxyFor(destination, "https");
  }

  /** Drops idle connections and those still being made. Downloads and tunnels belong to their callers. */
  close(): void {
    for (const controller of this.dialling) controller.abort(new IsardError("cancelled"));
    for (const agent of this.agents.values()) {
      for (const socket of Object.values(agent.freeSockets).flat()) socket?.destroy();
    }
  }

  private async exchange<Body>(wanted: HttpRequest, read: Reader<Body>): Promise<HttpReply<Body>> {
    let current = wanted;
    for (let hops = 0; ; hops++) {
      const reply = await this.withRetries(current, read);
      const { location } = reply.headers;
      if (!wanted.followRedirects || !location || Math.floor(reply.status / 100) !== 3) return reply;
      const url = parseUrl(location, reply.url);
      if (hops === MAX_REDIRECTS || (isSecure(reply.url) && !isSecure(url))) {
        throw new IsardError("redirect-refused", { host: reply.url.host });
      }
      const kept = Object.entries(current.headers ?? {}).filter(
        ([name]) => url.origin === reply.url.origin || !/^(authorization|cookie)$/i.test(name),
      );
      current = { ...current, url, headers: Object.fromEntries(kept) };
    }
  }

  private async withRetries<Body>(wanted: HttpRequest, read: Reader<Body>): Promise<HttpReply<Body>> {
    for (let attempt = 1; ; attempt++) {
      let delay: number | undefined;
      try {
        const reply = await this.attempt(wanted, read);
        delay = wanted.repeatable ? delayAfterReply(reply, attempt) : undefined;
        if (delay === undefined) return reply;
      } catch (error) {
        delay = delayAfterError(error, attempt);
        if (delay === undefined) throw error;
      }
      await sleep(delay, wanted.signal);
    }
  }

  private async attempt<Body>(wanted: HttpRequest, read: Reader<Body>): Promise<HttpReply<Body>> {
    const { method = "GET", body, repeatable, timeoutSeconds: seconds = this.replySeconds } = wanted;
    const url = parseUrl(wanted.url);
    const { host } = url;
    const headers = { "user-agent": `${PRODUCT.id}/${PRODUCT.version}`, ...wanted.headers };
    // A kept connection may be closed just as we write to it, and then nobody knows whether the request arrived.
    const agent = this.agentFor(url, repeatable);
    const started = Date.now();
    const log = (outcome: string | number): void =>
      this.options.log(`${method} ${url.origin}${url.pathname} ${outcome} (${Date.now() - started} ms)`);
    let sent = false;
    const error = (): Error => {
      if (!sent) return new IsardError("unreachable", { host, reason: "ETIMEDOUT" });
      return repeatable ? new IsardError("reply-timeout", { host, seconds }) : new IsardError("reply-lost", { host });
    };
    try {
      return await withDeadline({ seconds, signal: wanted.signal, error }, async (signal) => {
        const response = await new Promise<IncomingMessage>((resolve, reject) => {
          const outgoing = request(url, { method, headers, agent, signal }, resolve);
          outgoing.once("socket", () => {
            sent = true;
          });
          // While it has no socket, an aborted request reports nothing.
          signal.addEventListener("abort", () => reject(signal.reason), { once: true });
          outgoing.on("error", reject).end(body);
        });
        const reply = { url, status: response.statusCode ?? 0, headers: response.headers };
        const content = await read(response, url);
        log(reply.status);
        return { ...reply, body: content };
      });
    } catch (thrown) {
      const reason = systemCode(thrown) ?? reasonOf(thrown);
      log(reason);
      if (wanted.signal?.aborted || isIsardError(thrown) || !sent) throw thrown;
      throw repeatable ? new IsardError("connection-lost", { host, reason }) : new IsardError("reply-lost", { host });
    }
  }

  private async *stream(response: IncomingMessage, url: URL, wanted: Partial<HttpRequest>): AsyncGenerator<Buffer> {
    const { signal, maxBytes = Number.POSITIVE_INFINITY, timeoutSeconds: seconds = this.replySeconds } = wanted;
    const { host } = url;
    const abort = (): void => void response.destroy(signal?.reason);
    signal?.addEventListener("abort", abort, { once: true });
    if (!response.complete) {
      response.setTimeout(seconds * 1000, () => response.destroy(new IsardError("reply-timeout", { host, seconds })));
    }
    try {
      signal?.throwIfAborted();
      yield* limited(response, url, maxBytes);
    } catch (error) {
      if (signal?.aborted || isIsardError(error)) throw error;
      throw new IsardError("connection-lost", { host, reason: systemCode(error) ?? reasonOf(error) });
    } finally {
      signal?.removeEventListener("abort", abort);
      response.destroy();
    }
  }

  private agentFor(url: URL, keepAlive: boolean): Agent {
    const secure = isSecure(url);
    const key = `${secure} ${keepAlive}`;
    const agent =
      this.agents.get(key) ??
      // The sockets arrive with TLS already on, so a plain agent serves https too.
      Object.assign(new Agent({ keepAlive, timeout: keepAlive ? IDLE_MS : undefined }), {
        protocol: secure ? "https:" : "http:",
        defaultPort: secure ? 443 : 80,
        createConnection: ({ host, port }: ClientRequestArgs, done: (error: unknown, socket?: Socket) => void) => {
          this.dial({ host: host ?? "", port: Number(port) }, secure).then((socket) => done(null, socket), done);
        },
      });
    this.agents.set(key, agent);
    return agent;
  }

  private async dial(destination: Destination, secure: boolean): Promise<Socket> {
    const controller = new AbortController();
    this.dialling.add(controller);
    try {
      const { signal } = controller;
      return await (secure ? this.dialer.tls(destination, signal) : this.dialer.tcp(destination, "http", signal));
    } finally {
      this.dialling.delete(controller);
    }
  }
}

type Reader<Body> = (response: IncomingMessage, url: URL) => Promise<Body>;

async function* limited(response: IncomingMessage, url: URL, maxBytes: number): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) throw new IsardError("reply-too-large", { host: url.host, limit: formatBytes(maxBytes) });
    yield chunk;
  }
}

async function* nothing(): AsyncGenerator<Buffer> {}

function parseUrl(text: string | URL, base?: URL): URL {
  try {
    const url = new URL(text, base);
    if (url.protocol === "https:" || url.protocol === "http:") return url;
  } catch {
    // Reported below, as a wrong scheme is.
  }
  throw new IsardError("url-invalid", {
    url: String(text)
      .replace(/\/\/[^/]*@|\?.*/g, "")
      .slice(0, 200),
  });
}
