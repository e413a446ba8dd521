import { appendFileSync } from "node:fs";
import type { HttpReply } from "../http/reply";
import { type HttpRequest, jsonOf } from "../http/request";

export interface LoggedRequest {
  method: string;
  path: string;
  query: string;
  /** The JSON body, if it had one. */
  body: Record<string, unknown> | undefined;
  /** The reply's status. It is undefined until there is a reply, and when a fault withheld it. */
  status?: number;
}

/** The most requests kept in the log, so that a long-running demo uses bounded memory. */
const LOG_LIMIT = 20_000;

function parsed(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    // Other text is left out, since the record is checked against a JSON schema.
    return body.startsWith("<") ? body : undefined;
  }
}

/** The requests that reached the simulator: a log in memory for tests, and the `ISARD_DEMO_RECORD` file. */
export class RequestLog {
  /** The requests, in order of arrival. A test may empty the array. */
  readonly requests: LoggedRequest[] = [];

  constructor(private readonly recordFile?: string) {}

  log(request: HttpRequest): LoggedRequest {
    const entry = {
      method: request.method,
      path: request.url.pathname,
      query: request.url.search,
      body: jsonOf(request),
    };
    if (this.requests.push(entry) > LOG_LIMIT) this.requests.splice(0, LOG_LIMIT / 2);
    return entry;
  }

  /** Appends an API call, with the reply as the API gave it, before any fault. */
  record({ method, path, query, body }: LoggedRequest, reply: HttpReply): void {
    if (!this.recordFile || !path.startsWith("/api/")) return;
    const call = { method, url: path + query, request: body, status: reply.status, response: parsed(reply.body) };
    appendFileSync(this.recordFile, `${JSON.stringify(call)}\n`, { mode: 0o600 });
  }
}
