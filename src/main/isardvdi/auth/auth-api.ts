import { randomUUID } from "node:crypto";
import { IsardError, isIsardError } from "../../../common/errors";
import type { Generation, Named } from "../../../common/model";
import type { Connector, HttpReply, HttpRequest } from "../../system/network/connector";
import { loginRefusal, unexpectedReply } from "./failures";
import { asNamedList, asObject, asText, clockOffsetOf, parseJson, parseObject, readClaims } from "./tokens";

export interface Credentials {
  username: string;
  password: string;
}

const ROUTES = {
  v3: {
    categories: "/api/v3/categories",
    category: "/api/v3/category/",
    register: "/api/v3/user/register",
    disclaimer: "/api/v3/disclaimer",
    user: "/api/v3/user",
  },
  v4: {
    categories: "/api/v4/items/categories",
    category: "/api/v4/item/category/",
    register: "/api/v4/item/user/register",
    disclaimer: "/api/v4/item/disclaimer",
    user: "/api/v4/item/user/get-details",
  },
} as const;

type Call = Omit<HttpRequest, "url" | "signal"> & { token?: string; json?: unknown };

/** The server's routes for getting in and out, for the length of one piece of work. */
export class AuthApi {
  /** The server's clock minus ours, as of the last reply. */
  clockOffsetMs = 0;

  constructor(
    private readonly connector: Connector,
    readonly origin: string,
    private readonly signal?: AbortSignal,
  ) {}

  /** Only those that the login page lists. */
  async categories(generation: Generation): Promise<Named[]> {
    const reply = await this.call(ROUTES[generation].categories, { repeatable: true });
    const body = parseJson(reply.body);
    const list = generation === "v3" ? body : asObject(body).categories;
    if (reply.status !== 200 || !Array.isArray(list)) throw unexpectedReply(reply);
    return asNamedList(list);
  }

  /** Any category, hidden ones too, by its name in `/login/<name>`. */
  async categoryAt(generation: Generation, urlName: string): Promise<Named | undefined> {
    const reply = await this.call(ROUTES[generation].category + encodeURIComponent(urlName), { repeatable: true });
    if (reply.status > 500) throw unexpectedReply(reply);
    return reply.status === 200 ? asNamedList([parseJson(reply.body)])[0] : undefined;
  }

  async providers(categoryId: string): Promise<string[]> {
    const query = new URLSearchParams({ category_id: categoryId });
    const reply = await this.call(`/authentication/providers?${query}`, { repeatable: true });
    const { providers } = parseObject(reply.body);
    if (reply.status !== 200 || providers === undefined) throw unexpectedReply(reply);
    return Array.isArray(providers) ? providers.map(String) : [];
  }

  /** One attempt, whatever happens to it: accounts lock. */
  logIn(categoryId: string, { username, password }: Credentials): Promise<string> {
    return this.postLogin(categoryId, { username, password });
  }

  /** Trades a token whose step is done for the next one. */
  continueLogin(categoryId: string, token: string): Promise<string> {
    return this.postLogin(categoryId, {}, token);
  }

  /** Takes an expired token too. Undefined when the session is over. */
  async renew(token: string): Promise<string | undefined> {
    const reply = await this.call("/authentication/renew", { method: "POST", token, json: {}, repeatable: true });
    const renewed = asText(parseObject(reply.body).token);
    if (reply.status === 200 && renewed && readClaims(renewed)) return renewed;
    if (reply.status === 401) return undefined;
    throw unexpectedReply(reply);
  }

  /** Renews first: with an expired token the server would revoke nothing. */
  async logOut(expiredOrNot: string): Promise<void> {
    const token = await this.renew(expiredOrNot);
    if (!token) return;
    const reply = await this.call("/authentication/logout", { method: "POST", token, json: {}, repeatable: true });
    if (reply.status >= 300 && reply.status !== 401) throw unexpectedReply(reply);
  }

  async accepts(generation: Generation, token: string): Promise<boolean> {
    const reply = await this.call(ROUTES[generation].user, { token, repeatable: true });
    if (reply.status === 401 || reply.status === 403) return false;
    if (reply.status === 200 && "id" in parseObject(reply.body)) return true;
    throw unexpectedReply(reply);
  }

  /** Replaces the user's one key. */
  async createApiKey(token: string, minutes: number): Promise<string> {
    const json = { expiration_minutes: minutes };
    const reply = await this.call("/authentication/api-key", { method: "PUT", token, json, repeatable: false });
    const key = asText(parseObject(reply.body).api_key);
    if (reply.status === 200 && key) return key;
    throw reply.status === 403 ? new IsardError("api-key-needs-teacher") : unexpectedReply(reply);
  }

  /** False for a code that the server does not know. */
  async register(generation: Generation, token: string, code: string, again: boolean): Promise<boolean> {
    const method = again ? "PUT" : "POST";
    const reply = await this.call(ROUTES[generation].register, { method, token, json: { code }, repeatable: false });
    if (reply.status === 404 || reply.status === 400) return false;
    if (reply.status >= 300) throw unexpectedReply(reply);
    return true;
  }

  /** Each part is HTML. */
  async disclaimer(generation: Generation, token: string): Promise<string[]> {
    const reply = await this.call(ROUTES[generation].disclaimer, { token, repeatable: true });
    if (reply.status !== 200) throw unexpectedReply(reply);
    const { title, body, footer } = parseObject(reply.body);
    return [title, body, footer].flatMap((part) => asText(part) ?? []);
  }

  async acceptDisclaimer(token: string): Promise<void> {
    const call = { method: "POST", token, json: {}, repeatable: true };
    const reply = await this.call("/authentication/acknowledge-disclaimer", call);
    if (reply.status >= 300) throw unexpectedReply(reply);
  }

  private async postLogin(categoryId: string, fields: Record<string, string>, token?: string): Promise<string> {
    const boundary = randomUUID();
    const parts = Object.entries(fields).map(
      ([name, value]) => `--${boundary}\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
    );
    const query = new URLSearchParams({ provider: "form", category_id: categoryId });
    const reply = await this.call(`/authentication/login?${query}`, {
      method: "POST",
      headers: { "content-type": `multipart/form-data; boundary=${boundary}` },
      body: `${parts.join("")}--${boundary}--\r\n`,
      token,
      repeatable: false,
    }).catch((error: unknown) => {
      // Whatever became of it, there is nothing for the person to check: they just try again.
      if (!isIsardError(error, "reply-lost")) throw error;
      throw new IsardError("connection-lost", { host: new URL(this.origin).host, reason: "no reply" });
    });
    const issued = issuedToken(reply);
    if (!issued) throw loginRefusal(reply);
    return issued;
  }

  private async call(path: string, { token, json, ...request }: Call): Promise<HttpReply> {
    const reply = await this.connector.request({
      ...request,
      url: this.origin + path,
      headers: {
        ...request.headers,
        ...(token && { authorization: `Bearer ${token}` }),
        ...(json !== undefined && { "content-type": "application/json" }),
      },
      body: json === undefined ? request.body : JSON.stringify(json),
      signal: this.signal,
    });
    this.clockOffsetMs = clockOffsetOf(reply.headers) ?? this.clockOffsetMs;
    return reply;
  }
}

/** A login's token: the body of a 200, or the cookie of a redirect. Server 16 also sets empty ones. */
export function issuedToken({ status, body, headers }: HttpReply): string | undefined {
  if (status >= 400) return undefined;
  const cookies = (headers["set-cookie"] ?? []).map((line) => /^authorization=([^;]+)/.exec(line)?.[1] ?? "");
  return [body.trim(), ...cookies].find(readClaims);
}

export function samlStart(origin: string, categoryId: string): URL {
  const query = new URLSearchParams({ provider: "saml", category_id: categoryId });
  return new URL(`/authentication/saml/${encodeURIComponent(categoryId)}/login?${query}`, origin);
}
