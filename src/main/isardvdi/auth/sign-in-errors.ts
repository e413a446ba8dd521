import { IsardError } from "../../../common/errors";
import type { HttpReply } from "../../system/network/connector";
import { retryAfterMs } from "../../system/network/retries";
import { parseObject } from "../json";

/** The error for an unexpected reply of a sign-in route. It quotes no body, which may echo a secret. */
export function unexpectedReply({ status, body, url }: HttpReply): IsardError {
  const { host } = url;
  if (parseObject(body).error === "maintenance") return new IsardError("maintenance", { host });
  if (status === 429) return new IsardError("server-busy", { host });
  if (status >= 502 && status <= 504) return new IsardError("server-down", { host, status });
  if (status < 400 || status === 511) return new IsardError("server-sent-page", { host });
  return new IsardError("sign-in-failed", { host, reason: `HTTP ${status}` });
}

export function loginError(reply: HttpReply): IsardError {
  const { host } = reply.url;
  if (reply.status === 401) return new IsardError("wrong-password", { host });
  if (reply.status === 403) return signInErrorNamed(String(parseObject(reply.body).error ?? "HTTP 403"), host);
  // A 429 with HTML is a proxy's rate limit, and does not mean that the account is locked.
  if (reply.status !== 429 || /^\s*</.test(reply.body)) return unexpectedReply(reply);
  const minutes = Math.max(Math.ceil((retryAfterMs(reply.headers) ?? 0) / 60_000), 1);
  return new IsardError("too-many-attempts", { host, minutes });
}

/** Our error for the server's name of a sign-in failure, which is in a body or in `/login?error=`. */
export function signInErrorNamed(name: string, host: string): IsardError {
  if (name === "user_disabled") return new IsardError("account-disabled", { host });
  if (name === "user_disallowed") return new IsardError("account-disallowed", { host });
  return new IsardError("sign-in-failed", { host, reason: name.slice(0, 60) });
}

/** The server's name for the failure, if `url` is the page that a failed SAML sign-in ends on. */
export function signInErrorInUrl(url: URL, origin: string): string | undefined {
  return url.origin === origin && /^\/login\b/.test(url.pathname)
    ? (url.searchParams.get("error") ?? undefined)
    : undefined;
}
