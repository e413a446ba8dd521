import type { Generation } from "../../common/model";

export interface ServerRequest {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** From the server's root, query included. */
  path: string;
  json?: unknown;
  /** Sent URL-encoded, in place of `json`. */
  form?: Record<string, string>;
  /** True only for a call that changes nothing. Some of the server's GET routes do. */
  repeatable: boolean;
  /** The route refuses even a good API key while its user has no login, so that 401 is returned, not healed. */
  needsLogin?: boolean;
  timeoutSeconds?: number;
  /** For slow work: so many times the usual time limit. */
  timeoutMultiplier?: number;
  signal?: AbortSignal;
}

export interface ServerReply {
  status: number;
  headers: Readonly<Record<string, string | string[] | undefined>>;
  body: string;
}

/** A signed-in line to one server: all that the adapters and the event stream need from a session. */
export interface Transport {
  readonly origin: string;
  /** Adds the token and heals a 401. Any other status is returned, not thrown. */
  send(request: ServerRequest): Promise<ServerReply>;
  /** A token that is valid now, renewed if need be. */
  token(signal?: AbortSignal): Promise<string>;
  /** Now by the server's clock, in epoch milliseconds, as learnt from its last reply. */
  serverTime(): number;
  /** The generation that is stored with the profile. The server is asked only when none is. */
  generation(): Promise<Generation>;
  /** Asks the server again, and keeps the answer with the profile. */
  detectGeneration(): Promise<Generation>;
}
