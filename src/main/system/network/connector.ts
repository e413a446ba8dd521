import { type Agent, type IncomingHttpHeaders, type IncomingMessage, request } from "node:http";
import type { Socket } from "node:net";
import type { TLSSocket } from "node:tls";
import { IsardError, isIsardError, reasonOf, systemCode } from "../../../common/errors";
import type { Log } from "../log";
import { PRODUCT } from "../product";
import { sleep, withDeadline } from "../time";
import { Agents } from "./agents";
import { readBody, streamBody } from "./bodies";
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
  /** Whether a GET follows redirects: never from https to http, and without `authorization` to another origin. */
  followRedirects?: boolean;
  /** The time limit of the whole request. In a download it is the longest time without data. */
  timeoutSeconds?: number;
  /** Multiplies the default time limit, which the user may have set. `timeoutSeconds` overrides it. */
  timeoutMultiplier?: number;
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
const MAX_REPLY_BYTES = 32_000_000;
const MAX_REDIRECTS = 8;

/** Opens every outgoing connection. It alone knows proxies, trusted certificates and time limits. */
export class Connector {
  private readonly dialer: Dialer;
  private readonly agents: Agents;
  private readonly replySeconds: number;
  private readonly log: Log;

  constructor(options: ConnectorOptions) {
    this.log = options.log;
    const limit = Number(options.environment.env.ISARD_HTTP_TIMEOUT);
    this.replySeconds = limit > 0 ? limit : REPLY_SECONDS;
    this.dialer = new Dialer(options, limit > 0 ? limit : CONNECT_SECONDS);
    this.agents = new Agents(this.dialer);
  }

  /** Sends a request, and returns any status. A repeatable one is retried twice after a reset, a 429 or 502 to 504. */
  async request(options: HttpRequest): Promise<HttpReply> {
    const reply = await this.requestBytes(options);
    return { ...reply, body: reply.body.toString("utf8") };
  }

  requestBytes(options: HttpRequest): Promise<HttpReply<Buffer>> {
    return this.exchange(options, (response, url) => readBody(response, url, options.maxBytes ?? MAX_REPLY_BYTES));
  }

  /** A GET that follows redirects and streams its body, with no size limit unless given. Only a 2xx has a body. */
  download(options: Omit<HttpRequest, "method" | "body" | "repeatable">): Promise<HttpReply<AsyncIterable<Buffer>>> {
    const limits = {
      timeoutSeconds: options.timeoutSeconds ?? this.replySeconds,
      maxBytes: options.maxBytes,
      signal: options.signal,
    };
    return this.exchange({ followRedirects: true, ...options, repeatable: true }, async (response, url) =>
      streamBody(response, url, limits),
    );
  }

  /** The `agent` for socket.io and ws. Its failures are IsardErrors. */
  agent(url: string | URL): Agent {
    return this.agents.for(new URL(url), false);
  }

  /** Opens a TCP connection, as for SSH. It goes through the proxy that HTTPS would. */
  socket(destination: Destination, signal?: AbortSignal): Promise<Socket> {
    return this.dialer.tcp(destination, "https", signal);
  }

  tlsSocket(destination: Destination, signal?: AbortSignal): Promise<TLSSocket> {
    return this.dialer.tls(destination, signal);
  }

  /** The proxy for a destination, for programs that connect by themselves. It may hold a password. */
  proxyFor(destination: Destination): Promise<ProxyServer | undefined> {
    return this.dialer.proxyFor(destination, "https");
  }

  /** Drops idle connections and those still being made. Downloads and tunnels belong to their callers. */
  close(): void {
    this.agents.close();
  }

  private async exchange<Body>(options: HttpRequest, read: Reader<Body>): Promise<HttpReply<Body>> {
    let current = options;
    for (let hops = 0; ; hops++) {
      const reply = await this.withRetries(current, read);
      const { location } = reply.headers;
      if (!options.followRedirects || !location || Math.floor(reply.status / 100) !== 3) return reply;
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

  private async withRetries<Body>(options: HttpRequest, read: Reader<Body>): Promise<HttpReply<Body>> {
    for (let attempt = 1; ; attempt++) {
      let delay: number | undefined;
      try {
        const reply = await this.attempt(options, read);
        delay = options.repeatable ? delayAfterReply(reply, attempt) : undefined;
        if (delay === undefined) return reply;
      } catch (error) {
        delay = delayAfterError(error, attempt);
        if (delay === undefined) throw error;
      }
      await sleep(delay, options.signal);
    }
  }

  private async attempt<Body>(options: HttpRequest, read: Reader<Body>): Promise<HttpReply<Body>> {
    const { method = "GET", body, repeatable, timeoutMultiplier = 1 } = options;
    const seconds = options.timeoutSeconds ?? this.replySeconds * timeoutMultiplier;
    const url = parseUrl(options.url);
    const { host } = url;
    // Node sends the body of a DELETE with no length, and the server would take it for a second request.
    const length = body === undefined ? {} : { "content-length": Buffer.byteLength(body) };
    const headers = { "user-agent": `${PRODUCT.id}/${PRODUCT.version}`, ...length, ...options.headers };
    // Only a repeatable request reuses a connection: the server may close it just as the request is sent.
    const agent = this.agents.for(url, repeatable);
    const started = Date.now();
    const log = (outcome: string | number): void =>
      this.log(`${method} ${url.origin}${url.pathname} ${outcome} (${Date.now() - started} ms)`);
    let sent = false;
    const error = (): Error => {
      if (!sent) return new IsardError("unreachable", { host, reason: "ETIMEDOUT" });
      return repeatable ? new IsardError("reply-timeout", { host, seconds }) : new IsardError("reply-lost", { host });
    };
    try {
      return await withDeadline({ seconds, signal: options.signal, error }, async (signal) => {
        const response = await new Promise<IncomingMessage>((resolve, reject) => {
          const outgoing = request(url, { method, headers, agent, signal }, resolve);
          outgoing.once("socket", () => {
            sent = true;
          });
          // Node reports no abort for a request that has no socket yet.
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
      if (options.signal?.aborted || isIsardError(thrown) || !sent) throw thrown;
      throw repeatable ? new IsardError("connection-lost", { host, reason }) : new IsardError("reply-lost", { host });
    }
  }
}

type Reader<Body> = (response: IncomingMessage, url: URL) => Promise<Body>;

function parseUrl(text: string | URL, base?: URL): URL {
  try {
    const url = new URL(text, base);
    if (url.protocol === "https:" || url.protocol === "http:") return url;
  } catch {
    // The error is thrown below.
  }
  throw new IsardError("url-invalid", {
    url: String(text)
      .replace(/\/\/[^/]*@|\?.*/g, "")
      .slice(0, 200),
  });
}
