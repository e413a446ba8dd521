import { type HttpReply, redirectReply, textReply } from "../http/reply";
import { bearerOf, type HttpRequest, multipartOf } from "../http/request";
import type { AuthDeps } from "./deps";
import type { AuthenticatedUser, LoginOutcome } from "./logins";
import { frameworkError, localRedirect, loginError, tokenCookie, tokenReply } from "./replies";
import type { ServiceProvider } from "./saml";

const internalError = (): HttpReply => frameworkError(500, "internal server error");

function outcomeReply(auth: AuthDeps, outcome: LoginOutcome, { url }: HttpRequest): HttpReply {
  if ("error" in outcome) {
    if (outcome.error === "internal_server") return internalError();
    return loginError(
      403,
      outcome.error,
      outcome.error === "user_disabled" ? "disabled user" : "user can't use IsardVDI",
    );
  }
  const { token, redirect = localRedirect(url) } = outcome;
  if (redirect === "/notifications/login") return tokenReply(auth, token, { location: redirect });
  return redirect ? redirectReply(redirect, tokenCookie(auth, token)) : tokenReply(auth, token);
}

/** Checks the form's password against local accounts first, then LDAP. */
function recognise(
  auth: AuthDeps,
  categoryId: string,
  username: string,
  password: string,
): AuthenticatedUser | undefined {
  for (const provider of ["local", "ldap"] as const) {
    const user = auth.world.users.find(
      (row) => row.provider === provider && row.categoryId === categoryId && row.username === username,
    );
    if (user?.password === password) return user;
  }
  if (auth.directory.get(username) !== password) return undefined;
  return { provider: "ldap", categoryId, username, name: username, email: `${username}@school.example` };
}

function formLogin(auth: AuthDeps, request: HttpRequest, categoryId: string): HttpReply {
  const form = multipartOf(request);
  const username = form?.get("username");
  const password = form?.get("password");
  if (username === undefined || password === undefined) return internalError();
  auth.counts.passwords++;

  const account = JSON.stringify([categoryId, username]);
  if (!auth.lockout.lockedUntil(account)) {
    const identity = recognise(auth, categoryId, username, password);
    if (identity) {
      auth.lockout.clear(account);
      return outcomeReply(auth, auth.logins.start(identity), request);
    }
    auth.lockout.recordFailure(account);
  }
  const lockedUntil = auth.lockout.lockedUntil(account);
  if (!lockedUntil) return loginError(401, "invalid_credentials", "invalid credentials");
  const date = new Date(lockedUntil).toUTCString();
  return textReply(429, `Retry after: ${date}`, { "retry-after": date });
}

/** `POST /authentication/login` */
export function login(auth: AuthDeps, saml: ServiceProvider, request: HttpRequest): HttpReply {
  const provider = request.url.searchParams.get("provider") ?? "";
  const categoryId = request.url.searchParams.get("category_id");
  if (!["form", "saml", "google"].includes(provider) || categoryId === null) {
    return frameworkError(400, "operation Login: decode params: provider and category_id are required");
  }
  const hasBody = request.headers["content-type"] !== undefined || request.body.length > 0;
  if (hasBody && !multipartOf(request)) return frameworkError(415, "operation Login: unexpected Content-Type");

  const isOffered = auth.providersOf(categoryId).some((offered) => offered === provider);
  if (provider === "saml" && isOffered && !saml.hasSession(request)) return saml.toLogin(request, categoryId);

  const bearer = bearerOf(request);
  if (bearer) {
    const { state, claims } = auth.sessions.tokens.read(bearer);
    if (state === "malformed" || (state === "expired" && claims.type && claims.type !== "external")) {
      return internalError();
    }
    const outcome = claims && auth.logins.resume(claims, categoryId);
    if (outcome) return outcomeReply(auth, outcome, request);
  }
  if (!isOffered || provider === "google") return internalError();
  return provider === "saml" ? saml.toCallback(request, categoryId) : formLogin(auth, request, categoryId);
}
