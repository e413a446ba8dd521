import type { Sessions } from "../auth/sessions";
import type { Claims } from "../auth/tokens";
import type { HttpReply } from "../http/reply";
import type { HttpRequest } from "../http/request";
import { ownedDeployment } from "../state/access";
import type { Deployment, User } from "../state/types";
import type { World } from "../state/world";

export interface Backend {
  world: World;
  sessions: Sessions;
}

export interface OpenCall extends Backend {
  request: HttpRequest;
}

export interface Call extends OpenCall {
  user: User;
  claims: Claims;
}

/** A handler's complete HTTP reply. Any other result of a handler is sent as JSON with status 200. */
export class Answer {
  constructor(readonly reply: HttpReply) {}
}

/** A route handler. It gets the request's context, then the path's `:parameters` in order. */
type Handler<Context> = (call: Context, first: string, second: string) => unknown;

export type Route = { pattern: RegExp } & (
  | { access: "open"; handle: Handler<OpenCall> }
  | { access: "user" | "advanced"; handle: Handler<Call> }
);

function patternOf(line: string): RegExp {
  return new RegExp(`^${line.replace(/:\w+/g, "([^/]+)")}$`);
}

/** A route that needs no token. `line` is a method and the path after the API prefix: `GET /item/desktop/:id`. */
export function forAnyone(line: string, handle: Handler<OpenCall>): Route {
  return { pattern: patternOf(line), access: "open", handle };
}

export function forUser(line: string, handle: Handler<Call>): Route {
  return { pattern: patternOf(line), access: "user", handle };
}

export function forAdvanced(line: string, handle: Handler<Call>): Route {
  return { pattern: patternOf(line), access: "advanced", handle };
}

/** A route whose parameter is the id of a deployment that the caller manages. */
export function onDeployment(
  line: string,
  handle: (call: Call, deployment: Deployment) => unknown,
  rights?: { coOwners: boolean },
): Route {
  return forAdvanced(line, (call, id) => handle(call, ownedDeployment(call.world, call.user, id, rights)));
}

export const OWNER_ONLY = { coOwners: false };
