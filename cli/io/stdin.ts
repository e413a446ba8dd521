import { fstatSync, statSync } from "node:fs";
import { addAbortSignal, type Readable } from "node:stream";
import { IsardError } from "../../src/common/errors";
import { formatBytes } from "../../src/common/formats";
import { decodeText } from "../../src/main/services";

export async function readInput(stream: Readable, maxBytes: number, signal: AbortSignal): Promise<string> {
  return decodeText(await readBytes(stream, maxBytes, signal)).replace(/\n$/, "");
}

export async function readBytes(stream: Readable, maxBytes: number, signal: AbortSignal): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of addAbortSignal(signal, stream) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes)
      throw new IsardError("file-too-large", { path: "The standard input", limit: formatBytes(maxBytes) });
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/**
 * Whether stdin is /dev/null, as under cron. Such input is not forwarded, which on server 16 saves a channel and a
 * shell.
 */
export function isStdinNull(): boolean {
  if (process.platform === "win32") return false;
  const input = fstatSync(0);
  return input.isCharacterDevice() && input.rdev === statSync("/dev/null").rdev;
}
