import { IsardError } from "../../../common/errors";
import type { HttpReply } from "../../system/network/connector";
import { retryAfterMs } from "../../system/network/retries";
import { parseObject } from "./tokens";

/** For a reply that is not what was asked for. It quotes no body, which may echo a password or a token. */
export function unexpectedReply({ status, body, url }: HttpReply): IsardError {
  const { host } = url;
  if (parseObject(body).error === "maintenance") return new IsardError("maintenance", { host });
  if (status === 429) return new IsardError("server-busy", { host });
  if (status >= 502 && status <= 504) return new IsardError("server-down", { host, status });
  if (status < 400 || status === 511) return new IsardError("server-sent-page", { host });
  return new IsardError("sign-in-failed", { host, reason: `HTTP ${status}` });
}

export function loginRefusal(reply: HttpReply): IsardError {
  const { host } = reply.url;
  if (reply.status === 401) return new IsardError("wrong-password", { host });
  if (reply.status === 403) return refusalNamed(String(parseObject(reply.body).error ?? "HTTP 403"), host);
  // A page is a proxy's rate limit, and no lock on the account.
  if (reply.status !== 429 || /^\s*</.test(reply.body)) return unexpectedReply(reply);
  const minutes = Math.max(Math.ceil((retryAfterMs(reply.headers) ?? 0) / 60_000), 1);
  return new IsardError("too-many-attempts", { host, minutes });
}

/** By the server's own name for it, from a body or from `/login?error=`. */
export function refusalNamed(name: string, host: string): IsardError {
  if (name === "user_disabled") return new IsardError("account-disabled", { host });
  if (name === "user_disallowed") return new IsardError("account-disallowed", { host });
  return new IsardError("sign-in-failed", { host, reason: name.slice(0, 60) });
}

/** The name in the page that a failed SAML login ends on. */
export function failureInAddress(url: URL, origin: string): string | undefined {
  return url.origin === origin && /^\/login\b/.test(url.pathname)
    ? (url.searchParams.get("error") ?? undefined)
    : undefined;
}
