import type { IncomingMessage } from "node:http";
import { IsardError, isIsardError, reasonOf, systemCode } from "../../../common/errors";
import { formatBytes } from "../../../common/formats";

export async function readBody(response: IncomingMessage, url: URL, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of limited(response, url, maxBytes)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export interface StreamLimits {
  /** The longest time without data. */
  timeoutSeconds: number;
  maxBytes?: number;
  signal?: AbortSignal;
}

/** Streams the body of a 2xx reply. Any other reply is closed, since its caller reads only the status. */
export function streamBody(response: IncomingMessage, url: URL, limits: StreamLimits): AsyncIterable<Buffer> {
  if (Math.floor((response.statusCode ?? 0) / 100) === 2) return stream(response, url, limits);
  response.destroy();
  return emptyBody();
}

async function* stream(response: IncomingMessage, url: URL, limits: StreamLimits): AsyncGenerator<Buffer> {
  const { signal, maxBytes = Number.POSITIVE_INFINITY, timeoutSeconds: seconds } = limits;
  const { host } = url;
  const abort = (): void => void response.destroy(signal?.reason);
  signal?.addEventListener("abort", abort, { once: true });
  if (!response.complete) {
    response.setTimeout(seconds * 1000, () => response.destroy(new IsardError("reply-timeout", { host, seconds })));
  }
  try {
    signal?.throwIfAborted();
    yield* limited(response, url, maxBytes);
  } catch (error) {
    if (signal?.aborted || isIsardError(error)) throw error;
    throw new IsardError("connection-lost", { host, reason: systemCode(error) ?? reasonOf(error) });
  } finally {
    signal?.removeEventListener("abort", abort);
    response.destroy();
  }
}

async function* limited(response: IncomingMessage, url: URL, maxBytes: number): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) throw new IsardError("reply-too-large", { host: url.host, limit: formatBytes(maxBytes) });
    yield chunk;
  }
}

async function* emptyBody(): AsyncGenerator<Buffer> {}
