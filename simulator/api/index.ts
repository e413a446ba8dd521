import { type HttpReply, jsonReply } from "../http/reply";
import { bearerOf, type HttpRequest } from "../http/request";
import { ServerError } from "../state/errors";
import { inMaintenance } from "./account";
import { v3AdminRoutes, v4AdminRoutes } from "./admin";
import { errorPage, errorReply } from "./errors";
import { type ApiDeps, type ApiRoute, type PublicRouteContext, RawReply, type RouteContext } from "./route";
import { v3Routes } from "./v3";
import { v4Routes } from "./v4";

/** Answers an API request. It returns undefined for a path outside this generation's API, which gets the web page. */
export type ApiHandler = (request: HttpRequest) => Promise<HttpReply | undefined>;

/** The first route that matches answers. A manager's come first, since `/recycle_bin/:id` would hide one of them. */
const ROUTES = { v3: [...v3AdminRoutes, ...v3Routes], v4: [...v4AdminRoutes, ...v4Routes] };

const BAD_TOKEN = {
  missing: ["Authorization header is expected"],
  malformed: ["Unable to parse the token"],
  "bad-signature": ["Unable to parse the token"],
  expired: ["Token is expired", "token_expired"],
  "session-ended": ["Session expired"],
} satisfies Record<string, [description: string, code?: string]>;

function signedIn(call: PublicRouteContext, access: Exclude<ApiRoute["access"], "open">): RouteContext {
  const { world, sessions, request } = call;
  const check = sessions.verify(bearerOf(request));
  if (!check.ok) {
    if (check.reason === "wrong-type") throw new ServerError("forbidden", "Token not valid for this operation.");
    const [description, code] = BAD_TOKEN[check.reason];
    throw new ServerError("unauthorized", description, code);
  }
  if (world.api === "v3" && !check.session && !check.isCurrentKey) {
    const { user_id: id } = check.user;
    if (!sessions.apiKeyOf(id)) throw new ServerError("not_found", `User api_key not found for user_id ${id}`);
    throw new ServerError("forbidden", "Token not valid for this operation.");
  }
  const user = world.users.get(check.user.user_id);
  if (!user) throw new ServerError("unauthorized", "Session expired");
  if (access === "advanced" && user.role === "user") throw new ServerError("forbidden", "Not enough rights.");
  if (access === "manager" && user.role !== "manager" && user.role !== "admin")
    throw new ServerError("forbidden", "Not enough rights.");
  if (user.role !== "admin" && inMaintenance(world, user))
    throw new ServerError("maintenance", "The server is in maintenance");
  return { ...call, user, claims: check.claims };
}

async function run(
  route: ApiRoute,
  call: PublicRouteContext,
  [, first = "", second = ""]: string[],
): Promise<HttpReply> {
  if (route.access !== "open" && call.world.api === "v4" && !bearerOf(call.request)) {
    return jsonReply(403, { detail: "Not authenticated" });
  }
  const result = await (route.access === "open"
    ? route.handle(call, first, second)
    : route.handle(signedIn(call, route.access), first, second));
  return result instanceof RawReply ? result.reply : jsonReply(200, result === undefined ? {} : result);
}

export function createApiHandler(backend: ApiDeps): ApiHandler {
  return async (request) => {
    const { api } = backend.world;
    const prefix = `/api/${api}`;
    const { pathname } = request.url;
    if (pathname !== prefix && !pathname.startsWith(`${prefix}/`)) return undefined;

    const line = `${request.method} ${pathname.slice(prefix.length)}`;
    for (const route of ROUTES[api]) {
      const match = route.pattern.exec(line);
      if (match) return run(route, { ...backend, request }, match).catch((error) => errorReply(api, error, request));
    }
    return api === "v3" ? errorPage(404, "Not Found") : jsonReply(404, { detail: "Not Found" });
  };
}
