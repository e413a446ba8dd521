import { EventEmitter, setMaxListeners } from "node:events";
import { type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { errorPage } from "./api/errors";
import type { RequestLog } from "./api/request-log";
import type { Sessions } from "./auth/sessions";
import { type JsonRewrite, withEmptyLists, withNullFields, withState, withUnknownFields } from "./faults-json";
import { type HttpReply, htmlReply, sendReply } from "./http/reply";
import type { HttpRequest } from "./http/request";
import type { SimulatorState } from "./state/index";

/** Selects the requests that a fault affects. By default it affects all of them, until it is lifted. */
export interface RequestFilter {
  method?: string;
  /** A part of the path, or a pattern for it. */
  path?: string | RegExp;
  /** How many matching requests pass before the fault begins. */
  after?: number;
  /** How many requests the fault affects. */
  times?: number;
}

export interface BreakOptions extends RequestFilter {
  /** Whether the server does the work before the reply is lost. By default it does. */
  takesEffect?: boolean;
}

export interface Fault {
  /** How many requests the fault has affected. */
  readonly hits: number;
  lift(): void;
}

interface Effect {
  before?: () => unknown;
  /** A reply that is sent instead. The server never sees the request. */
  instead?: HttpReply;
  change?: JsonRewrite;
  /** Sends the reply in a broken way. */
  sendBroken?: (response: ServerResponse, reply: HttpReply) => void;
}

interface Rule extends RequestFilter, Effect {
  seen: number;
  hits: number;
}

const PORTAL_PAGE = "<!doctype html>\n<title>Wi-Fi sign-in</title>\n<h1>Accept the terms to use this network</h1>\n";
/** The reply that is cut in half when the server never saw the request. */
const UNFINISHED: HttpReply = {
  status: 200,
  headers: { "content-type": "application/json" },
  body: '{"id": "unfinished"}',
};

function selects({ method, path }: RequestFilter, requestMethod: string | undefined, pathname: string): boolean {
  if (method !== undefined && method !== requestMethod) return false;
  return path === undefined || (typeof path === "string" ? pathname.includes(path) : path.test(pathname));
}

function sendHalf(response: ServerResponse, { status, headers, body }: HttpReply, then?: () => void): void {
  const bytes = Buffer.from(body);
  // Half of no body would be a whole reply, so then not even the head is sent.
  if (bytes.length === 0) then?.();
  else
    response
      .writeHead(status, { ...headers, "content-length": bytes.length })
      .write(bytes.subarray(0, bytes.length >> 1), then);
}

function rewritten(reply: HttpReply, change: JsonRewrite): HttpReply {
  const isJson = reply.status < 300 && /^[[{]/.test(reply.body);
  return isJson ? { ...reply, body: JSON.stringify(change(JSON.parse(reply.body))) } : reply;
}

/** Fault injection: makes the simulator fail as networks and servers do. */
export class Faults {
  /** Tells the event server to drop its connections. */
  readonly sockets = new EventEmitter<{ drop: [] }>();
  private readonly rules = new Set<Rule>();
  private readonly closing = new AbortController();
  private webSocketsBlocked = false;

  constructor(private readonly deps: { world: SimulatorState; sessions: Sessions; requestLog: RequestLog }) {
    setMaxListeners(0, this.closing.signal);
  }

  latency(ms: number, when?: RequestFilter): Fault {
    return this.before(() => sleep(ms, undefined, { signal: this.closing.signal }).catch(() => undefined), when);
  }

  /** Cuts the connection in the middle of the reply. */
  reset({ takesEffect = true, ...when }: BreakOptions = {}): Fault {
    const sendBroken: Effect["sendBroken"] = (response, reply) => sendHalf(response, reply, () => response.destroy());
    return this.add({ sendBroken, instead: takesEffect ? undefined : UNFINISHED }, when);
  }

  /** Sends half of the reply and then nothing, with the connection left open. */
  neverEnd({ takesEffect = true, ...when }: BreakOptions = {}): Fault {
    return this.add({ sendBroken: sendHalf, instead: takesEffect ? undefined : UNFINISHED }, when);
  }

  /** Answers 429. `retryAfter` is seconds or an HTTP date. */
  rateLimit({ retryAfter = 1, ...when }: RequestFilter & { retryAfter?: number | string } = {}): Fault {
    const page = errorPage(429, "Too Many Requests");
    return this.replyWith({ ...page, headers: { ...page.headers, "retry-after": `${retryAfter}` } }, when);
  }

  /** A proxy's HTML page, such as 502 or 503. With `takesEffect` the server behind it has done the work. */
  errorPage(status: number, { takesEffect = false, ...when }: BreakOptions = {}): Fault {
    const page = errorPage(status, STATUS_CODES[status] ?? "Error");
    return takesEffect
      ? this.add({ sendBroken: (response) => sendReply(response, page) }, when)
      : this.replyWith(page, when);
  }

  captivePortal(when?: RequestFilter): Fault {
    return this.replyWith(htmlReply(200, PORTAL_PAGE), when);
  }

  replyWith(reply: HttpReply, when?: RequestFilter): Fault {
    return this.add({ instead: reply }, when);
  }

  /** Maintenance begins with the first matching request, and lasts until this is lifted. */
  maintenance(when?: RequestFilter): Fault {
    const { settings } = this.deps.world;
    const fault = this.once(() => Object.assign(settings, { maintenance: true }), when);
    return {
      get hits() {
        return fault.hits;
      },
      lift: () => {
        fault.lift();
        settings.maintenance = false;
      },
    };
  }

  /** Every user is signed in elsewhere just before the first matching request. */
  revokeSessions(when?: RequestFilter): Fault {
    const { world, sessions } = this.deps;
    return this.once(() => {
      for (const { id } of world.users.all()) sessions.revoke(id);
    }, when);
  }

  /** Expires every token just before the first matching request. The tokens can still be renewed. */
  expireSessions(when?: RequestFilter): Fault {
    const { world, sessions } = this.deps;
    return this.once(() => {
      for (const { id } of world.users.all()) Object.assign(sessions.of(id) ?? {}, { expiresAt: 0 });
    }, when);
  }

  /** The server becomes IsardVDI 17 just before the first matching request, and keeps its data and sessions. */
  upgrade(when?: RequestFilter): Fault {
    return this.once(() => {
      this.deps.world.api = "v4";
      this.dropSockets();
    }, when);
  }

  unknownFields(when?: RequestFilter): Fault {
    return this.rewrite(withUnknownFields, when);
  }

  unknownStates({ state = "Hibernating", ...when }: RequestFilter & { state?: string } = {}): Fault {
    return this.rewrite(withState(state), when);
  }

  nullFields(when?: RequestFilter): Fault {
    return this.rewrite(withNullFields, when);
  }

  emptyLists(when?: RequestFilter): Fault {
    return this.rewrite(withEmptyLists, when);
  }

  /** Changes the JSON of the API's successful replies. */
  rewrite(change: JsonRewrite, when?: RequestFilter): Fault {
    return this.add({ change }, { path: "/api/", ...when });
  }

  /** Runs before the server sees a matching request, which waits for it. */
  before(step: () => unknown, when?: RequestFilter): Fault {
    return this.add({ before: step }, when);
  }

  dropSockets(): void {
    this.sockets.emit("drop");
  }

  /** Blocks WebSockets, as some proxies do. Open ones are dropped. */
  blockWebSockets(blocked = true): void {
    this.webSocketsBlocked = blocked;
    if (blocked) this.dropSockets();
  }

  clear(): void {
    this.rules.clear();
    this.webSocketsBlocked = false;
    this.deps.world.settings.maintenance = false;
  }

  close(): void {
    this.closing.abort();
  }

  /**
   * Whether a WebSocket is refused. A lasting fault that replaces the server, such as a portal, also blocks WebSockets.
   */
  refusesUpgrade({ method, url = "", headers }: IncomingMessage): boolean {
    const blocks = (rule: Rule): boolean =>
      rule.instead !== undefined && rule.times === undefined && selects(rule, method, url);
    return (this.webSocketsBlocked && headers.upgrade !== undefined) || [...this.rules].some(blocks);
  }

  /** Sends the reply that `answer` gives, as far as the faults let it. */
  async serve(
    request: HttpRequest,
    response: ServerResponse,
    answer: () => HttpReply | Promise<HttpReply>,
  ): Promise<void> {
    const { requestLog } = this.deps;
    const entry = requestLog.log(request);
    const striking = [...this.rules].filter((rule) => this.strikes(rule, request));
    for (const { before } of striking) await before?.();

    let reply = striking.find(({ instead }) => instead)?.instead;
    if (!reply) {
      reply = await answer();
      requestLog.record(entry, reply);
      for (const { change } of striking) if (change) reply = rewritten(reply, change);
    }
    const sendBroken = striking.find((rule) => rule.sendBroken)?.sendBroken;
    if (!sendBroken) entry.status = reply.status;
    (sendBroken ?? sendReply)(response, reply);
  }

  private strikes(rule: Rule, { method, url }: HttpRequest): boolean {
    if (!selects(rule, method, url.pathname) || rule.seen++ < (rule.after ?? 0) || rule.hits === rule.times)
      return false;
    rule.hits++;
    return true;
  }

  private once(step: () => unknown, when?: RequestFilter): Fault {
    return this.before(step, { times: 1, ...when });
  }

  private add(effect: Effect, when: RequestFilter = {}): Fault {
    const rule: Rule = { ...when, ...effect, seen: 0, hits: 0 };
    this.rules.add(rule);
    return {
      get hits() {
        return rule.hits;
      },
      lift: () => void this.rules.delete(rule),
    };
  }
}
