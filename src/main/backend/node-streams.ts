import { type Duplex, Readable } from "node:stream";
import type { ByteStream } from "../../common/byte-stream";

/** What the page writes to a byte stream, as a Readable. It fails if the call ends before the page's `end`. */
export function readFromPage(page: ByteStream, onProgress?: (bytesRead: number) => void): Readable {
  let bytesRead = 0;
  return new Readable({
    read() {
      page.read().then(
        (bytes) => {
          bytesRead += bytes?.length ?? 0;
          onProgress?.(bytesRead);
          this.push(bytes);
        },
        (error: Error) => this.destroy(error),
      );
    },
  });
}

/**
 * Pipes `duplex` to the page and the page to `duplex`, with back-pressure both ways. Resolves when all of its output
 * is sent, and rejects if either side breaks. `duplex` is destroyed when the call ends, and no sooner.
 */
export async function pipeWithPage(duplex: Duplex, page: ByteStream): Promise<void> {
  const destroy = (): void => void duplex.destroy();
  duplex.on("error", destroy);
  if (page.signal.aborted) destroy();
  page.signal.addEventListener("abort", destroy);
  readFromPage(page).on("error", destroy).pipe(duplex);
  for await (const bytes of duplex.iterator({ destroyOnReturn: false })) await page.write(bytes);
  await page.end();
}
