import { IsardError } from "../../../common/errors";
import type { ServerReply, ServerRequest, Transport } from "../../isardvdi/transport";
import { hostOf } from "../account/address";
import type { OperationContext } from "../operations/operation-context";
import { type Field, nestFields } from "./fields";

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"] as const;

export interface RawCall {
  /** In any case. Left out: POST when there is something to send, else GET. */
  method?: string;
  /** A path, or a full address on the profile's server. */
  target: string;
  fields: Field[];
  /** A JSON value. */
  body?: unknown;
  asForm?: boolean;
  timeoutSeconds?: number;
}

export interface RawReply extends ServerReply {
  /** Set unless the API carried the call out. */
  failure?: IsardError;
}

export class RawApi {
  constructor(private readonly transport: Transport) {}

  async call(call: RawCall, { signal }: OperationContext): Promise<RawReply> {
    // The input is checked first, since asking for the generation may sign in.
    const { query, ...request } = requestOf(call);
    const route = this.routeOf(call.target);
    const { transport } = this;
    const root = `/api/${await transport.generation()}/`;
    const base = (/^(api|authentication)([/?]|$)/.test(route) ? "/" : root) + route;
    const path = query ? `${base}${base.includes("?") ? "&" : "?"}${query}` : base;
    const { timeoutSeconds } = call;
    const reply = await transport.send({ ...request, path, repeatable: false, timeoutSeconds, signal });

    const { status, headers } = reply;
    const host = hostOf(this.transport.origin);
    if (status >= 300) {
      // The server's complaints can quote the token.
      const body = reply.body.replaceAll(await transport.token(signal), "[token]");
      return { status, headers, body, failure: new IsardError("api-status", { host, status }) };
    }
    const isPage = String(headers["content-type"]).includes("text/html") && reply.body.trimStart().startsWith("<");
    if (isPage && path.startsWith("/api/")) throw new IsardError("api-not-a-route", { host, root });
    return reply;
  }

  /** Without its leading slash. */
  private routeOf(target: string): string {
    if (!/^([a-z][a-z\d+.-]*:|[\\/]{2})/i.test(target)) return target.replace(/^\/|#.*/gs, "");
    const url = URL.canParse(target) ? new URL(target) : undefined;
    if (url?.origin !== this.transport.origin)
      throw new IsardError("api-other-server", { host: hostOf(this.transport.origin) });
    return url.pathname.slice(1) + url.search;
  }
}

function requestOf({
  fields,
  body,
  asForm,
  ...call
}: RawCall): Pick<ServerRequest, "method" | "json" | "form"> & { query?: string } {
  const wanted = call.method?.toUpperCase() ?? (fields.length > 0 || body !== undefined ? "POST" : "GET");
  const method = METHODS.find((known) => known === wanted);
  if (!method) throw new IsardError("api-method-unknown", { method: wanted });
  if (method === "GET" && body !== undefined) throw new IsardError("api-get-with-body");
  const pairs = fields.map(([key, value]): [string, string] => [key, String(value ?? "")]);
  if (method === "GET" || body !== undefined) return { method, json: body, query: String(new URLSearchParams(pairs)) };
  if (fields.length === 0) return { method };
  const repeated = asForm && pairs.find(([key], at) => pairs.findIndex(([other]) => other === key) !== at);
  if (repeated) throw new IsardError("api-field-clash", { key: repeated[0] });
  return asForm ? { method, form: Object.fromEntries(pairs) } : { method, json: nestFields(fields) };
}
