import type { Sessions } from "../auth/sessions";
import type { Claims } from "../auth/tokens";
import type { HttpReply } from "../http/reply";
import type { HttpRequest } from "../http/request";
import { ownedDeployment } from "../state/access";
import type { SimulatorState } from "../state/index";
import type { Deployment, User } from "../state/types";

export interface ApiDeps {
  world: SimulatorState;
  sessions: Sessions;
}

export interface PublicRouteContext extends ApiDeps {
  request: HttpRequest;
}

export interface RouteContext extends PublicRouteContext {
  user: User;
  claims: Claims;
}

/** A handler's complete HTTP reply. Any other result of a handler is sent as JSON with status 200. */
export class RawReply {
  constructor(readonly reply: HttpReply) {}
}

/** A route handler. It gets the request's context, then the path's `:parameters` in order. */
type Handler<Context> = (call: Context, first: string, second: string) => unknown;

export type ApiRoute = { pattern: RegExp } & (
  | { access: "open"; handle: Handler<PublicRouteContext> }
  | { access: "user" | "advanced" | "manager"; handle: Handler<RouteContext> }
);

function patternOf(line: string): RegExp {
  return new RegExp(`^${line.replace(/:\w+/g, "([^/]+)")}$`);
}

/** A route that needs no token. `line` is a method and the path after the API prefix: `GET /item/desktop/:id`. */
export function forAnyone(line: string, handle: Handler<PublicRouteContext>): ApiRoute {
  return { pattern: patternOf(line), access: "open", handle };
}

export function forUser(line: string, handle: Handler<RouteContext>): ApiRoute {
  return { pattern: patternOf(line), access: "user", handle };
}

export function forAdvanced(line: string, handle: Handler<RouteContext>): ApiRoute {
  return { pattern: patternOf(line), access: "advanced", handle };
}

export function forManager(line: string, handle: Handler<RouteContext>): ApiRoute {
  return { pattern: patternOf(line), access: "manager", handle };
}

/** A route whose parameter is the id of a deployment that the caller manages. */
export function onDeployment(
  line: string,
  handle: (call: RouteContext, deployment: Deployment) => unknown,
  rights?: { coOwners: boolean },
): ApiRoute {
  return forAdvanced(line, (call, id) => handle(call, ownedDeployment(call.world, call.user, id, rights)));
}

export const OWNER_ONLY = { coOwners: false };
