import type { IncomingHttpHeaders } from "node:http";
import { isIsardError } from "../../../common/errors";

interface ReplyHead {
  status: number;
  headers: IncomingHttpHeaders;
}

const DELAYS_MS = [200, 800];
const LONGEST_WAIT_MS = 10_000;

/** How long to wait before sending a repeatable request again. Undefined: do not. */
export function delayAfterReply({ status, headers }: ReplyHead, attempt: number): number | undefined {
  const usual = DELAYS_MS[attempt - 1];
  if (usual === undefined || ![429, 502, 503, 504].includes(status)) return undefined;
  const asked = retryAfterMs(headers) ?? usual;
  return asked <= LONGEST_WAIT_MS ? asked : undefined;
}

/**
 * For a request that changes something. A rate limiter that names a time has turned it away unseen. Server 17's own
 * 429 names none, and may come after it has made a desktop.
 */
export function delayAfterRateLimit(reply: ReplyHead, attempt: number): number | undefined {
  const wasTurnedAway = reply.status === 429 && retryAfterMs(reply.headers) !== undefined;
  return wasTurnedAway ? delayAfterReply(reply, attempt) : undefined;
}

/** Safe for any request: `connection-lost` is a repeatable one's, and `unreachable` means that nothing was sent. */
export function delayAfterError(error: unknown, attempt: number): number | undefined {
  const wasReset = isIsardError(error, "unreachable") && error.params.reason === "ECONNRESET";
  return wasReset || isIsardError(error, "connection-lost") ? DELAYS_MS[attempt - 1] : undefined;
}

/** `Retry-After` is seconds or a date. A date is held against the server's clock, since ours may be off. */
export function retryAfterMs(headers: IncomingHttpHeaders): number | undefined {
  const value = headers["retry-after"]?.trim() ?? "";
  const wait = /^\d+$/.test(value)
    ? Number(value) * 1000
    : Date.parse(value) - (Date.parse(headers.date ?? "") || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}
