import type { IncomingHttpHeaders } from "node:http";
import { isIsardError } from "../../../common/errors";

interface ReplyHead {
  status: number;
  headers: IncomingHttpHeaders;
}

const DELAYS_MS = [200, 800];
const LONGEST_WAIT_MS = 10_000;

/** How long to wait before sending a repeatable request again. Undefined means no retry. */
export function delayAfterReply({ status, headers }: ReplyHead, attempt: number): number | undefined {
  const usual = DELAYS_MS[attempt - 1];
  if (usual === undefined || ![429, 502, 503, 504].includes(status)) return undefined;
  const asked = retryAfterMs(headers) ?? usual;
  return asked <= LONGEST_WAIT_MS ? asked : undefined;
}

/**
 * How long to wait before sending a write again. Only a 429 with Retry-After is retried: it comes from a rate limiter
 * in front of the server. Server 17's own 429 has no such header, and may come after it has made a desktop.
 */
export function delayAfterRateLimit(reply: ReplyHead, attempt: number): number | undefined {
  const isRateLimited = reply.status === 429 && retryAfterMs(reply.headers) !== undefined;
  return isRateLimited ? delayAfterReply(reply, attempt) : undefined;
}

/**
 * How long to wait before retrying after an error. It is safe for any request: only a repeatable one fails with
 * `connection-lost`, and `unreachable` means that nothing was sent.
 */
export function delayAfterError(error: unknown, attempt: number): number | undefined {
  const wasReset = isIsardError(error, "unreachable") && error.params.reason === "ECONNRESET";
  return wasReset || isIsardError(error, "connection-lost") ? DELAYS_MS[attempt - 1] : undefined;
}

/** Reads `Retry-After`: seconds, or a date, which is compared with the server's clock since ours may be wrong. */
export function retryAfterMs(headers: IncomingHttpHeaders): number | undefined {
  const value = headers["retry-after"]?.trim() ?? "";
  const wait = /^\d+$/.test(value)
    ? Number(value) * 1000
    : Date.parse(value) - (Date.parse(headers.date ?? "") || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}
