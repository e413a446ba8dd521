import { IsardError } from "../../common/errors";
import { delayAfterRateLimit } from "../system/network/retries";
import { sleep } from "../system/time";
import { errorForReply } from "./error-mapping";
import { asItems, asObject, isObject, type JsonObject, nullableString, parseJson } from "./json";
import type { ServerReply, ServerRequest, Transport } from "./transport";

type Method = ServerRequest["method"];
type RequestOptions = Partial<Pick<ServerRequest, "repeatable" | "timeoutMultiplier" | "form" | "needsLogin">>;

/** A template tag for paths. It escapes every value, so that an id cannot name another route. */
export function route(parts: TemplateStringsArray, ...values: string[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

/** A successful JSON reply. A wrong shape is an error, so that a fault is never taken for an empty list. */
export class JsonReply {
  constructor(
    readonly value: unknown,
    private readonly route: string,
  ) {}

  /** The reply as an object. Its `parts` must be objects too, so that an edit never writes back an empty one. */
  object(...parts: string[]): JsonObject {
    const { value } = this;
    return this.required(isObject(value) && parts.every((part) => isObject(value[part])) ? value : undefined);
  }

  /** The items of a bare list, or of the list under `key`. */
  items(key?: string): JsonObject[] {
    const list = key === undefined ? this.value : this.object()[key];
    return this.required(Array.isArray(list) || list === null ? asItems(list) : undefined);
  }

  id(): string {
    return this.required(nullableString(asObject(this.value).id));
  }

  /** Returns a part of the reply, or throws if it is missing. */
  required<T>(part: T | null | undefined): T {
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
    /** Gives a clearer error for a refusal whose cause shows in the request's body. */
    private readonly explain: (error: IsardError, body: unknown) => IsardError = (error) => error,
  ) {}

  /** Sends a GET that changes nothing, and so may be retried. */
  get(path: string, signal?: AbortSignal): Promise<JsonReply> {
    return this.send("GET", path, undefined, signal, { repeatable: true });
  }

  /** Sends a request. It is not retried, unless `options` says that it is repeatable. */
  async send(
    method: Method,
    path: string,
    json?: unknown,
    signal?: AbortSignal,
    options?: RequestOptions,
  ): Promise<JsonReply> {
    const reply = await this.exchange({ method, path, json, signal, repeatable: false, ...options });
    const value = reply.body === "" ? null : this.parse(reply.body);
    const parsed = new JsonReply(value, `${method} ${this.prefix}${path}`);
    if (value === undefined) parsed.required(value);
    return parsed;
  }

  /** Sends a request whose reply has no data. */
  async execute(
    method: Method,
    path: string,
    json?: unknown,
    signal?: AbortSignal,
    options?: RequestOptions,
  ): Promise<void> {
    await this.send(method, path, json, signal, options);
  }

  /** Sends a GET, and returns its body unparsed. */
  async getText(path: string, repeatable: boolean, signal?: AbortSignal): Promise<string> {
    return (await this.exchange({ method: "GET", path, signal, repeatable })).body;
  }

  /** The time by the server's clock, since this computer's may be wrong. */
  now(): Date {
    return new Date(this.transport.serverTime());
  }

  private async exchange(request: ServerRequest, attempt = 1): Promise<ServerReply> {
    const reply = await this.transport.send({ ...request, path: this.prefix + request.path });
    const delay = request.repeatable ? undefined : delayAfterRateLimit(reply, attempt);
    if (delay !== undefined) return sleep(delay, request.signal).then(() => this.exchange(request, attempt + 1));
    // A 502 or 504 comes from the proxy, so the server may have done the work all the same.
    if (!request.repeatable && (reply.status === 502 || reply.status === 504)) {
      throw new IsardError("reply-lost", { host: new URL(this.transport.origin).host });
    }
    const isHtml = /^\s*</.test(reply.body);
    if (reply.status < 200 || reply.status > 299 || isHtml)
      throw this.explain(errorForReply(reply, this.transport.origin), request.json);
    return reply;
  }
}
