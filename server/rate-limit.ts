import type { IncomingMessage } from "node:http";
import { HttpError } from "./http";

const WINDOW_MS = 60_000;

/** Counts each client's requests in whole minutes, so that it never remembers more than one minute's clients. */
export class RateLimit {
  private readonly counts = new Map<string, number>();
  private windowEnd = 0;

  constructor(
    private readonly perMinute: number,
    private readonly trustProxy: boolean,
  ) {}

  /** Counts a request, and throws if the client is over its limit. */
  admit(request: IncomingMessage): void {
    const now = Date.now();
    if (now >= this.windowEnd) {
      this.counts.clear();
      this.windowEnd = now + WINDOW_MS;
    }
    const client = this.clientOf(request);
    const count = (this.counts.get(client) ?? 0) + 1;
    this.counts.set(client, count);
    if (count <= this.perMinute) return;
    const seconds = Math.ceil((this.windowEnd - now) / 1000);
    throw new HttpError(429, `More than ${this.perMinute} requests in a minute. Try again in ${seconds} s.`, {
      "retry-after": String(seconds),
    });
  }

  /** The client's address. In X-Forwarded-For only the last entry is trusted, since the proxy adds that one. */
  private clientOf({ headers, socket }: IncomingMessage): string {
    const forwarded = this.trustProxy ? headers["x-forwarded-for"]?.toString().split(",").pop()?.trim() : undefined;
    return forwarded || (socket.remoteAddress ?? "");
  }
}
