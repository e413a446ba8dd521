import { IsardError } from "../../common/errors";
import { delayAfterRateLimit } from "../system/network/retries";
import { sleep } from "../system/time";
import { parseJson, refusal } from "./error-mapping";
import { isRow, optionalText, type Row, row, rows } from "./parsers/fields";
import type { ServerReply, ServerRequest, Transport } from "./transport";

type Method = ServerRequest["method"];
type Extras = Partial<Pick<ServerRequest, "repeatable" | "timeoutMultiplier" | "form" | "needsLogin">>;

/** For paths: every value is escaped, so that an id cannot name another route. */
export function route(parts: TemplateStringsArray, ...values: string[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

/** A successful JSON reply. Its outline must be right, so that a fault is never taken for an empty list. */
export class Reply {
  constructor(
    readonly value: unknown,
    private readonly route: string,
  ) {}

  /** `parts` must be objects in it: what is read to be changed and written back must not be taken for empty. */
  row(...parts: string[]): Row {
    const { value } = this;
    return this.need(isRow(value) && parts.every((part) => isRow(value[part])) ? value : undefined);
  }

  /** The rows of a bare list, or of the list under `key`. */
  rows(key?: string): Row[] {
    const list = key === undefined ? this.value : this.row()[key];
    return this.need(Array.isArray(list) || list === null ? rows(list) : undefined);
  }

  id(): string {
    return this.need(optionalText(row(this.value).id));
  }

  need<T>(part: T | null | undefined): T {
    if (part === null || part === undefined) throw new IsardError("server-reply-unreadable", { route: this.route });
    return part;
  }
}

/** Makes one generation's calls, and turns every refusal into an IsardError. */
export class ApiClient {
  constructor(
    private readonly transport: Transport,
    private readonly prefix: string,
    private readonly parse: (json: string) => unknown = parseJson,
  ) {}

  /** Only for a GET that changes nothing: it may be repeated. */
  read(path: string, signal?: AbortSignal): Promise<Reply> {
    return this.send("GET", path, undefined, signal, { repeatable: true });
  }

  async send(method: Method, path: string, json?: unknown, signal?: AbortSignal, extras?: Extras): Promise<Reply> {
    const reply = await this.exchange({ method, path, json, signal, repeatable: false, ...extras });
    const value = reply.body === "" ? null : this.parse(reply.body);
    const parsed = new Reply(value, `${method} ${this.prefix}${path}`);
    if (value === undefined) parsed.need(value);
    return parsed;
  }

  /** For a call whose reply says nothing. */
  async act(method: Method, path: string, json?: unknown, signal?: AbortSignal, extras?: Extras): Promise<void> {
    await this.send(method, path, json, signal, extras);
  }

  async text(path: string, repeatable: boolean, signal?: AbortSignal): Promise<string> {
    return (await this.exchange({ method: "GET", path, signal, repeatable })).body;
  }

  /** By the server's clock, since this computer's may be wrong. */
  now(): Date {
    return new Date(this.transport.serverTime());
  }

  private async exchange(request: ServerRequest, attempt = 1): Promise<ServerReply> {
    const reply = await this.transport.send({ ...request, path: this.prefix + request.path });
    const delay = request.repeatable ? undefined : delayAfterRateLimit(reply, attempt);
    if (delay !== undefined) return sleep(delay, request.signal).then(() => this.exchange(request, attempt + 1));
    // The proxy gave up on the server, which may have done the work all the same.
    if (!request.repeatable && (reply.status === 502 || reply.status === 504)) {
      throw new IsardError("reply-lost", { host: new URL(this.transport.origin).host });
    }
    const isPage = /^\s*</.test(reply.body);
    if (reply.status < 200 || reply.status > 299 || isPage) throw refusal(reply, this.transport.origin);
    return reply;
  }
}
