import { IsardError } from "../../common/errors";
import type { Generation } from "../../common/model";
import type { Connector, HttpReply } from "../system/network/connector";
import { clockOffsetOf, readClaims } from "./auth/tokens";
import { parseObject } from "./json";
import type { ServerReply, ServerRequest, Transport } from "./transport";

/** Why the server refused a token: it or its session expired, or it is invalid, as after a new server secret. */
export type TokenRefusal = "expired" | "invalid";

export interface TokenSource {
  clockOffsetMs: number;
  token(signal?: AbortSignal): Promise<string>;
  /** Returns another token in place of one that the server refused. Throws when there is none. */
  replace(refused: string, why: TokenRefusal, signal?: AbortSignal): Promise<string>;
}

export interface GenerationSource {
  stored(): Promise<Generation | undefined>;
  detect(): Promise<Generation>;
}

/** How many new tokens a request may try: one that another process stored, a renewed one, and a new sign-in. */
const MAX_REPLACEMENTS = 3;

export class SignedInTransport implements Transport {
  private known: Generation | undefined;
  private detecting: Promise<Generation> | undefined;

  constructor(
    readonly origin: string,
    private readonly connector: Connector,
    private readonly tokens: TokenSource,
    private readonly generations: GenerationSource,
  ) {}

  async send({ path, json, form, needsLogin, ...request }: ServerRequest): Promise<ServerReply> {
    // The URL is joined as text, so that no path can send the token to another host.
    const url = `${this.origin}/${path.replace(/^\//, "")}`;
    const body = form ? String(new URLSearchParams(form)) : JSON.stringify(json);
    const type = form ? "application/x-www-form-urlencoded" : "application/json";
    let token = await this.tokens.token(request.signal);
    for (let replacements = 0; ; replacements++) {
      const headers = { authorization: `Bearer ${token}`, ...(body && { "content-type": type }) };
      const reply = await this.connector.request({ ...request, url, headers, body });
      this.tokens.clockOffsetMs = clockOffsetOf(reply.headers) ?? this.tokens.clockOffsetMs;
      const refusal = refusalOfToken(reply);
      if (!refusal || (needsLogin && readClaims(token)?.type === "external")) return reply;
      if (replacements === MAX_REPLACEMENTS) throw new IsardError("token-refused", { host: reply.url.host });
      // The server checks the token before it does anything, so even a write can be sent again.
      token = await this.tokens.replace(token, refusal, request.signal);
    }
  }

  token(signal?: AbortSignal): Promise<string> {
    return this.tokens.token(signal);
  }

  serverTime(): number {
    return Date.now() + this.tokens.clockOffsetMs;
  }

  async generation(): Promise<Generation> {
    this.known ??= (await this.generations.stored()) ?? (await this.detectGeneration());
    return this.known;
  }

  /** Detects the generation. Overlapping calls share one request. */
  async detectGeneration(): Promise<Generation> {
    this.detecting ??= this.generations.detect().finally(() => {
      this.detecting = undefined;
    });
    this.known = await this.detecting;
    return this.known;
  }
}

function refusalOfToken({ status, body }: HttpReply): TokenRefusal | undefined {
  if (status !== 401 && status !== 403 && status !== 404) return undefined;
  const { description_code: code, description } = parseObject(body);
  // Server 16 answers 404 to an API key that was deleted, and 403 to one that a newer one has replaced.
  if (status === 404) return String(description).startsWith("User api_key not found") ? "invalid" : undefined;
  if (status === 403) return String(description).startsWith("Token not valid") ? "invalid" : undefined;
  if (String(code).startsWith("not_enough_rights")) return undefined;
  return /expired/i.test(`${code} ${description}`) ? "expired" : "invalid";
}
