import { randomBytes } from "node:crypto";
import type { Profile, SAML } from "@node-saml/node-saml";
import { cookie } from "../http/cookies";
import { type HttpReply, redirectReply, textReply } from "../http/reply";
import { cookieOf, formOf, type HttpRequest } from "../http/request";
import type { AuthDeps } from "./deps";
import type { AuthenticatedUser, LoginOutcome } from "./logins";
import { frameworkError, localRedirect, tokenCookie, tokenReply } from "./replies";

export interface IdentityProvider {
  /** Its single sign-on address, for the redirect binding. */
  entryPoint: string;
  /** The certificate or public key that it signs with, as PEM. */
  certificate: string | (() => Promise<string>);
}

/** The attributes of a SAML assertion. With `categories`, the server picks the category from them. */
type SamlAttributes = Pick<AuthenticatedUser, "username" | "name" | "email"> & { categories?: string[] };

function assertedBy(profile: Profile): SamlAttributes {
  const all = (name: string): string[] => [profile[name] ?? []].flat().map(String);
  const username = all("uid")[0] ?? profile.nameID;
  const categories = profile.categories === undefined ? undefined : all("categories");
  return { username, name: all("name")[0] ?? username, email: all("email")[0] ?? "", categories };
}

const failure = (error: string): HttpReply => redirectReply(`/login?error=${error}`);

/** The server's side of SAML. */
export class ServiceProvider {
  /** How long the provider may take, password and MFA included. */
  windowSeconds = 90;
  /** True gives each category its own assertion consumer address. */
  perCategory = false;
  /** How many times a client was sent to the provider. */
  started = 0;
  private provider?: IdentityProvider;

  constructor(private readonly auth: AuthDeps) {}

  get entityId(): string {
    return `${this.origin}/authentication/saml/metadata`;
  }

  /** The server-wide assertion consumer address. */
  get acsUrl(): string {
    return `${this.origin}/authentication/saml/acs`;
  }

  /**
   * Trusts an identity provider. Its attributes are read as `uid` (else the NameID), `name`, `email` and `categories`.
   */
  trust(provider: IdentityProvider): void {
    this.provider = provider;
  }

  hasSession(request: HttpRequest): boolean {
    return this.sessionOf(request) !== undefined;
  }

  toLogin({ url }: HttpRequest, categoryId: string): HttpReply {
    const query = new URLSearchParams({ category_id: categoryId, provider: "saml" });
    if (url.searchParams.has("redirect")) query.set("redirect", url.searchParams.get("redirect") ?? "");
    return redirectReply(
      `/authentication/saml/${categoryId ? `${encodeURIComponent(categoryId)}/` : ""}login?${query}`,
    );
  }

  toCallback({ url }: HttpRequest, categoryId: string): HttpReply {
    const claims = { type: "callback", provider: "saml", category_id: categoryId, redirect: localRedirect(url) };
    const location = `/authentication/callback?state=${this.auth.sessions.tokens.signFor(10, claims)}`;
    return redirectReply(location, this.auth.world.api === "v3" ? tokenCookie(this.auth, "") : {});
  }

  /** `GET /authentication/saml/ID/login` */
  async login(request: HttpRequest, categoryId: string): Promise<HttpReply> {
    if (request.method !== "GET") return textReply(405, "method not allowed");
    if (!request.url.searchParams.get("provider")) return textReply(400, "invalid provider");
    if (!this.auth.providersOf(categoryId).includes("saml")) return failure("internal_server");
    if (this.hasSession(request)) return this.toCallback(request, categoryId);

    this.started++;
    const acsPath = `/authentication/saml/${this.perCategory ? `${encodeURIComponent(categoryId)}/` : ""}acs`;
    const id = `id-${randomBytes(20).toString("hex")}`;
    const relayState = randomBytes(42).toString("base64url");
    const location = await (await this.library(acsPath, id)).getAuthorizeUrlAsync(relayState, undefined, {});
    const uri = request.url.pathname + request.url.search;
    const tracked = this.auth.sessions.tokens.signFor(this.windowSeconds / 60, { type: "saml-request", id, uri });
    const attributes = { Path: acsPath, "Max-Age": this.windowSeconds, HttpOnly: true, Secure: true } as const;
    return redirectReply(location, { "set-cookie": cookie(`saml_${relayState}`, tracked, attributes) });
  }

  /** `POST /authentication/saml/acs` */
  async consume(request: HttpRequest): Promise<HttpReply> {
    const { tokens } = this.auth.sessions;
    const form = formOf(request);
    const trackerName = `saml_${form.get("RelayState")}`;
    const tracked = tokens.claimsOf(cookieOf(request, trackerName), "saml-request");
    if (!tracked) return failure("unknown");

    const library = await this.library(request.url.pathname, String(tracked.id));
    const SAMLResponse = form.get("SAMLResponse") ?? "";
    const { profile } = await library.validatePostResponseAsync({ SAMLResponse }).catch(() => ({ profile: null }));
    if (!profile || profile.inResponseTo !== tracked.id) return failure("unknown");

    const session = tokens.signFor(60, { type: "saml-session", attr: assertedBy(profile) });
    const Domain = this.auth.world.endpoints.host;
    return redirectReply(String(tracked.uri), {
      "set-cookie": [
        cookie(trackerName, "", { Path: request.url.pathname, Expires: new Date(1000).toUTCString() }),
        cookie("token", session, { Path: "/", Domain, "Max-Age": 3600, HttpOnly: true, Secure: true }),
      ],
    });
  }

  /** `GET /authentication/callback` */
  callback(request: HttpRequest): HttpReply {
    const state = this.auth.sessions.tokens.claimsOf(request.url.searchParams.get("state") ?? "", "callback");
    const asserted = this.sessionOf(request);
    const outcome = state && asserted && this.admit(asserted, String(state.category_id));
    if (!outcome || ("error" in outcome && outcome.error === "internal_server")) {
      return frameworkError(500, "internal server error");
    }
    if ("error" in outcome) return failure(outcome.error);
    const { token, redirect = String(state.redirect) } = outcome;
    return redirect ? redirectReply(redirect, tokenCookie(this.auth, token)) : tokenReply(this.auth, token);
  }

  private admit({ categories, ...person }: SamlAttributes, categoryId: string): LoginOutcome {
    const { world, logins } = this.auth;
    const identity: AuthenticatedUser = { provider: "saml", categoryId, ...person };
    if (!categories) return logins.start(identity);
    const known = world.categories.filter(({ id }) => categories.includes(id));
    if (known.length > 1) return logins.askForCategory(identity, known);
    return known[0] ? logins.start({ ...identity, categoryId: known[0].id }) : { error: "user_disallowed" };
  }

  private sessionOf(request: HttpRequest): SamlAttributes | undefined {
    return this.auth.sessions.tokens.claimsOf(cookieOf(request, "token"), "saml-session")?.attr as
      | SamlAttributes
      | undefined;
  }

  private get origin(): string {
    const { host, httpsPort } = this.auth.world.endpoints;
    return `https://${host}:${httpsPort}`;
  }

  private async library(acsPath: string, requestId: string): Promise<SAML> {
    if (!this.provider) throw new Error("The simulator trusts no identity provider");
    const { entryPoint, certificate } = this.provider;
    const { SAML } = await import("@node-saml/node-saml");
    return new SAML({
      issuer: this.entityId,
      callbackUrl: this.origin + acsPath,
      entryPoint,
      idpCert: typeof certificate === "string" ? certificate : await certificate(),
      generateUniqueId: () => requestId,
      identifierFormat: "urn:oasis:names:tc:SAML:2.0:nameid-format:transient",
      disableRequestedAuthnContext: true,
      // A signature on either the response or the assertion will do, as on the real server.
      wantAuthnResponseSigned: false,
      wantAssertionsSigned: false,
      acceptedClockSkewMs: 180_000,
    });
  }
}
