import { randomUUID } from "node:crypto";
import { IsardError, isIsardError } from "../../../common/errors";
import type { Generation, Named } from "../../../common/model";
import type { Connector, HttpReply, HttpRequest } from "../../system/network/connector";
import { asNamedList, asObject, optionalString, parseJson, parseObject } from "../json";
import { loginError, unexpectedReply } from "./sign-in-errors";
import { clockOffsetOf, readClaims } from "./tokens";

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

type AuthRequest = Omit<HttpRequest, "url" | "signal"> & { token?: string; json?: unknown };

/** The server's sign-in and sign-out routes. An instance serves one operation, whose signal it holds. */
export class AuthApi {
  /** The server's clock minus ours, as of the last reply. */
  clockOffsetMs = 0;

  constructor(
    private readonly connector: Connector,
    readonly origin: string,
    private readonly signal?: AbortSignal,
  ) {}

  /** The categories that the login page lists. */
  async categories(generation: Generation): Promise<Named[]> {
    const reply = await this.call(ROUTES[generation].categories, { repeatable: true });
    const body = parseJson(reply.body);
    const list = generation === "v3" ? body : asObject(body).categories;
    if (reply.status !== 200 || !Array.isArray(list)) throw unexpectedReply(reply);
    return asNamedList(list);
  }

  /** Finds a category, even a hidden one, by its name in `/login/<name>`. */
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

  /** Signs in with a password, and returns the token. It is never retried, since failed attempts lock the account. */
  logIn(categoryId: string, { username, password }: Credentials): Promise<string> {
    return this.postLogin(categoryId, { username, password });
  }

  /** Exchanges the token of a finished sign-in step for the next token. */
  continueLogin(categoryId: string, token: string): Promise<string> {
    return this.postLogin(categoryId, {}, token);
  }

  /** Renews a token, even an expired one. Returns undefined when the session has ended. */
  async renew(token: string): Promise<string | undefined> {
    const reply = await this.call("/authentication/renew", { method: "POST", token, json: {}, repeatable: true });
    const renewed = optionalString(parseObject(reply.body).token);
    if (reply.status === 200 && renewed && readClaims(renewed)) return renewed;
    if (reply.status === 401) return undefined;
    throw unexpectedReply(reply);
  }

  /** Revokes a session. It renews the token first, since the server revokes nothing for an expired one. */
  async logOut(storedToken: string): Promise<void> {
    const token = await this.renew(storedToken);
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

  /** Creates an API key, which replaces the user's previous one. */
  async createApiKey(token: string, minutes: number): Promise<string> {
    const json = { expiration_minutes: minutes };
    const reply = await this.call("/authentication/api-key", { method: "PUT", token, json, repeatable: false });
    const key = optionalString(parseObject(reply.body).api_key);
    if (reply.status === 200 && key) return key;
    throw reply.status === 403 ? new IsardError("api-key-needs-teacher") : unexpectedReply(reply);
  }

  /** Registers the user with an enrolment code. Returns false for a code that the server does not know. */
  async register(generation: Generation, token: string, code: string, again: boolean): Promise<boolean> {
    const method = again ? "PUT" : "POST";
    const reply = await this.call(ROUTES[generation].register, { method, token, json: { code }, repeatable: false });
    if (reply.status === 404 || reply.status === 400) return false;
    if (reply.status >= 300) throw unexpectedReply(reply);
    return true;
  }

  /** The title, body and footer of the server's terms of use, each as HTML. */
  async disclaimer(generation: Generation, token: string): Promise<string[]> {
    const reply = await this.call(ROUTES[generation].disclaimer, { token, repeatable: true });
    if (reply.status !== 200) throw unexpectedReply(reply);
    const { title, body, footer } = parseObject(reply.body);
    return [title, body, footer].flatMap((part) => optionalString(part) ?? []);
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
      // A lost reply is reported as a lost connection: the user has nothing to check, and can sign in again.
      if (!isIsardError(error, "reply-lost")) throw error;
      throw new IsardError("connection-lost", { host: new URL(this.origin).host, reason: "no reply" });
    });
    const issued = issuedToken(reply);
    if (!issued) throw loginError(reply);
    return issued;
  }

  private async call(path: string, { token, json, ...request }: AuthRequest): Promise<HttpReply> {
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

/** A login's token: the body of a 200, or the cookie of a redirect. Server 16 also sets empty cookies. */
export function issuedToken({ status, body, headers }: HttpReply): string | undefined {
  if (status >= 400) return undefined;
  const cookies = (headers["set-cookie"] ?? []).map((line) => /^authorization=([^;]+)/.exec(line)?.[1] ?? "");
  return [body.trim(), ...cookies].find(readClaims);
}

/** The URL at which a SAML sign-in begins. */
export function samlStartUrl(origin: string, categoryId: string): URL {
  const query = new URLSearchParams({ provider: "saml", category_id: categoryId });
  return new URL(`/authentication/saml/${encodeURIComponent(categoryId)}/login?${query}`, origin);
}
