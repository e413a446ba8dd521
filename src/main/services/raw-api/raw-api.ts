import { STATUS_CODES } from "node:http";
import { IsardError } from "../../../common/errors";
import type { ServerReply, ServerRequest, Transport } from "../../isardvdi/transport";
import { type Environment, userPath } from "../../system/environment";
import { readUserFile } from "../../system/files";
import { decodeText } from "../../system/text";
import { hostOf } from "../account/address";
import type { OperationContext } from "../operations/operation-context";
import { nestFields, type RequestField, splitField, typedValue } from "./fields";

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"] as const;
const MAX_FILE_BYTES = 16_000_000;

export interface RawApiRequest {
  /** The HTTP method, in any letter case. The default is POST when there is something to send, else GET. */
  method?: string;
  /** A path, or a full address on the profile's server. */
  target: string;
  /** `key=value` pairs whose values stay text. */
  textFields?: string[];
  /** `key=value` pairs whose values may be a number, `true`, `false`, `null` or `@FILE`. */
  typedFields?: string[];
  /** A JSON file to send as the body. */
  bodyFile?: string;
  /** Supplies the text of the file named `-`. */
  readStdin(maxBytes: number): Promise<string>;
  asForm?: boolean;
  timeoutSeconds?: number;
}

export interface RawApiReply extends ServerReply {
  statusText: string;
  /** The error to report, if the status is not 2xx. */
  failure?: IsardError;
}

export class RawApi {
  constructor(
    private readonly transport: Transport,
    private readonly environment: Environment,
  ) {}

  async call(call: RawApiRequest, { signal }: OperationContext): Promise<RawApiReply> {
    // The input is checked first, since asking for the generation may sign in.
    const { query, ...request } = requestOf(call, await this.readFields(call), await this.readBody(call));
    const route = this.routeOf(call.target);
    const { transport } = this;
    const root = `/api/${await transport.generation()}/`;
    const base = (/^(api|authentication)([/?]|$)/.test(route) ? "/" : root) + route;
    const path = query ? `${base}${base.includes("?") ? "&" : "?"}${query}` : base;
    const { timeoutSeconds } = call;
    const reply = await transport.send({ ...request, path, repeatable: false, timeoutSeconds, signal });

    const { status, headers } = reply;
    const statusText = STATUS_CODES[status] ?? "";
    const host = hostOf(this.transport.origin);
    if (status >= 300) {
      // The token is removed from the body, since the server's errors can quote it.
      const body = reply.body.replaceAll(await transport.token(signal), "[token]");
      return { status, statusText, headers, body, failure: new IsardError("api-status", { host, status }) };
    }
    const isPage = String(headers["content-type"]).includes("text/html") && reply.body.trimStart().startsWith("<");
    if (isPage && path.startsWith("/api/")) throw new IsardError("api-not-a-route", { host, root });
    return { ...reply, statusText };
  }

  private async readFields(call: RawApiRequest): Promise<RequestField[]> {
    const fields: RequestField[] = (call.textFields ?? []).map(splitField);
    for (const [key, text] of (call.typedFields ?? []).map(splitField)) {
      fields.push([key, text?.startsWith("@") ? await this.readFile(text.slice(1), call) : text && typedValue(text)]);
    }
    return fields;
  }

  private async readBody(call: RawApiRequest): Promise<unknown> {
    const { bodyFile } = call;
    if (bodyFile === undefined) return undefined;
    const text = await this.readFile(bodyFile, call);
    try {
      return JSON.parse(text);
    } catch {
      throw new IsardError("api-body-not-json", { source: bodyFile === "-" ? "The input" : bodyFile });
    }
  }

  private async readFile(path: string, { readStdin }: RawApiRequest): Promise<string> {
    if (path === "-") return readStdin(MAX_FILE_BYTES);
    return decodeText(await readUserFile(userPath(this.environment, path), MAX_FILE_BYTES));
  }

  /** Returns the target's path and query, without the leading slash. */
  private routeOf(target: string): string {
    if (!/^([a-z][a-z\d+.-]*:|[\\/]{2})/i.test(target)) return target.replace(/^\/|#.*/gs, "");
    const url = URL.canParse(target) ? new URL(target) : undefined;
    if (url?.origin !== this.transport.origin)
      throw new IsardError("api-other-server", { host: hostOf(this.transport.origin) });
    return url.pathname.slice(1) + url.search;
  }
}

function requestOf(
  { asForm, ...call }: RawApiRequest,
  fields: RequestField[],
  body: unknown,
): Pick<ServerRequest, "method" | "json" | "form"> & { query?: string } {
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
