import { type HttpReply, jsonReply } from "../http/reply";
import { bearerOf, type HttpRequest, jsonOf } from "../http/request";
import type { AuthDeps } from "./deps";
import { tokenUser } from "./logins";
import { frameworkError, loginError, tokenCookie } from "./replies";
import type { Claims } from "./tokens";

type AuthRoute = (auth: AuthDeps, request: HttpRequest) => HttpReply;

const longestKeyMinutes = 365 * 24 * 60;

const noBearer = (): HttpReply => frameworkError(401, "security requirement is not satisfied");
const invalidToken = (): HttpReply => loginError(403, "invalid_token", "invalid JWT token");
const unknownError = (): HttpReply => loginError(500, "internal_server", "unknown error");

/** A route that needs a bearer and a JSON body, even an empty one. */
function withBearerAndBody(
  handle: (auth: AuthDeps, token: string, body: Record<string, unknown>) => HttpReply,
): AuthRoute {
  return (auth, request) => {
    const token = bearerOf(request);
    if (!token) return noBearer();
    const type = request.headers["content-type"];
    if (type && !type.startsWith("application/json")) return frameworkError(415, "unexpected Content-Type");
    const body = type ? jsonOf(request) : undefined;
    return body ? handle(auth, token, body) : frameworkError(400, "decode request: a JSON body is required");
  };
}

const isLogin = (claims: Claims | undefined): claims is Claims => claims !== undefined && !claims.type;

function notALogin({ world }: AuthDeps): HttpReply {
  return world.api === "v3" ? unknownError() : loginError(401, "invalid_session", "invalid JWT token");
}

export const renew = withBearerAndBody((auth, token) => {
  const { claims } = auth.sessions.tokens.read(token);
  if (!isLogin(claims)) return notALogin(auth);
  const renewed = auth.sessions.renew(claims);
  if (!renewed) return loginError(401, "invalid_session", "session expired");
  auth.counts.renewals++;
  return jsonReply(200, { token: renewed }, auth.world.api === "v4" ? tokenCookie(auth, renewed) : {});
});

export const logout = withBearerAndBody((auth, token) => {
  const { state, claims } = auth.sessions.tokens.read(token);
  if (state === "expired") return loginError(401, "invalid_session", "session has expired");
  if (!isLogin(claims)) return notALogin(auth);
  auth.sessions.close(claims);
  auth.counts.logouts++;
  return jsonReply(200, {});
});

/** Creates an API key. As on the real server, the token is checked but its session is not. */
export const makeApiKey = withBearerAndBody((auth, token, { expiration_minutes: minutes }) => {
  if (typeof minutes !== "number" || !Number.isInteger(minutes)) {
    return frameworkError(400, "decode request: expiration_minutes is required");
  }
  const { state, claims } = auth.sessions.tokens.read(token);
  if (state !== "valid" || !isLogin(claims)) return invalidToken();
  const user = auth.world.users.get(claims.data?.user_id ?? "");
  if (!user) return unknownError();
  if (user.role === "user") {
    return auth.world.api === "v3" ? unknownError() : loginError(403, "invalid_token", "invalid token role");
  }
  if (minutes < 1 || minutes > longestKeyMinutes)
    return loginError(400, "bad_request", "expirationMinutes out of range");
  auth.counts.apiKeys++;
  return jsonReply(200, { api_key: auth.sessions.issueApiKey(tokenUser(user), minutes) });
});

export const acknowledgeDisclaimer = withBearerAndBody((auth, token) => {
  const claims = auth.sessions.tokens.claimsOf(token, "disclaimer-acknowledgement-required");
  if (!claims) return invalidToken();
  auth.logins.settle(String(claims.user_id), "disclaimer");
  return jsonReply(200, {});
});

export const check: AuthRoute = (auth, request) => {
  const token = bearerOf(request);
  if (!token) return noBearer();
  const checked = auth.sessions.verify(token);
  if (checked.ok && checked.session) return jsonReply(200, {});
  return auth.world.api === "v3" ? frameworkError(500, "check JWT: session expired") : invalidToken();
};
