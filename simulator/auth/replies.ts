import { cookie } from "../http/cookies";
import { type HttpReply, jsonReply, type ReplyHeaders, textReply } from "../http/reply";
import type { AuthDeps } from "./deps";

export function loginError(status: number, error: string, msg: string): HttpReply {
  return jsonReply(status, { error, msg });
}

/** The error reply of the generated Go server, before a handler runs or when one fails. */
export function frameworkError(status: number, message: string): HttpReply {
  return jsonReply(status, { error_message: message });
}

export function tokenCookie({ world, clock, sessions }: AuthDeps, token: string): ReplyHeaders {
  const tokenEnd = (sessions.tokens.read(token).claims?.exp ?? 0) * 1000;
  const Expires = new Date(world.api === "v3" ? clock.now() + 5 * 60_000 : tokenEnd).toUTCString();
  return { "set-cookie": cookie("authorization", token, { Path: "/", Expires, Secure: true, SameSite: "Strict" }) };
}

export function tokenReply(auth: AuthDeps, token: string, headers: ReplyHeaders = {}): HttpReply {
  return textReply(200, token, { authorization: `Bearer ${token}`, ...tokenCookie(auth, token), ...headers });
}

/** Returns a safe redirect target: a path on this server, or else `/`. */
export function localRedirect(url: URL): string {
  const wanted = url.searchParams.get("redirect") ?? "";
  return wanted === "" || /^\/(?![/\\])/.test(wanted) ? wanted : "/";
}
