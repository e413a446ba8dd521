import type { Generation } from "../../common/model";

export interface ServerRequest {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** The path from the server's root, query included. */
  path: string;
  json?: unknown;
  /** A URL-encoded body, in place of `json`. */
  form?: Record<string, string>;
  /** Whether the call changes nothing, and so may be retried. Some of the server's GET routes change state. */
  repeatable: boolean;
  /** Whether the route refuses a valid API key while its user has no session. Such a 401 is returned as it is. */
  needsLogin?: boolean;
  timeoutSeconds?: number;
  /** Multiplies the default time limit, for slow calls. */
  timeoutMultiplier?: number;
  signal?: AbortSignal;
}

export interface ServerReply {
  status: number;
  headers: Readonly<Record<string, string | string[] | undefined>>;
  body: string;
}

/** Sends signed-in requests to one server. It is all that the adapters and the event stream need from a session. */
export interface Transport {
  readonly origin: string;
  /** Sends a request with the token, which it replaces on a 401. Any other status is returned, not thrown. */
  send(request: ServerRequest): Promise<ServerReply>;
  /** A token that is valid now, renewed if need be. */
  token(signal?: AbortSignal): Promise<string>;
  /** The time by the server's clock, in epoch milliseconds, as learnt from its last reply. */
  serverTime(): number;
  /** The generation that is stored with the profile. The server is asked only when none is. */
  generation(): Promise<Generation>;
  /** Asks the server again, and keeps the answer with the profile. */
  detectGeneration(): Promise<Generation>;
}
