import { createHash, verify } from "node:crypto";
import { createReadStream } from "node:fs";
import { writeFile } from "node:fs/promises";
import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Connector, HttpReply } from "../../system/network/connector";
import type { OperationContext } from "../operations/operation-context";
import { type Manifest, manifestEntry, parseManifest } from "./manifest";
import type { UpdateSource } from "./source";

const MAX_MANIFEST_BYTES = 1_000_000;

/** A client for one update server. */
export class Releases {
  private readonly host: string;

  constructor(
    private readonly connector: Connector,
    private readonly source: UpdateSource,
  ) {
    this.host = new URL(source.url).host;
  }

  urlOf(version: string, file = ""): string {
    return `${this.source.url}/releases/${version}/${file}`;
  }

  /**
   * Fetches the manifest of the latest or the named release. It checks the product, and the signature if the build has
   * a key.
   */
  async manifest(version: string | undefined, signal?: AbortSignal): Promise<Manifest> {
    const { host } = this;
    const url = version ? this.urlOf(version, "manifest.json") : `${this.source.url}/api/version`;
    const { status, body } = await this.get(url, signal);
    if (version && status === 404) throw new IsardError("update-not-published", { host, version });
    if (status !== 200) throw new IsardError("update-server-failed", { host, status });
    const manifest = parseManifest(body.toString(), host);
    if (version && manifest.version !== version) throw new IsardError("update-not-published", { host, version });
    await this.checkSignature(manifest, body, signal);
    return manifest;
  }

  /** Saves one of a release's files, and checks it. */
  async download(
    manifest: Manifest,
    file: string,
    path: string,
    { signal, progress }: OperationContext,
  ): Promise<void> {
    const { version } = manifest;
    const total = manifestEntry(manifest, file).size;
    const { status, body } = await this.connector.download({ url: this.urlOf(version, file), maxBytes: total, signal });
    if (status !== 200) throw new IsardError("update-server-failed", { host: this.host, status });
    const step = msg("update-downloading", { version });
    async function* reported(): AsyncGenerator<Buffer> {
      let done = 0;
      for await (const chunk of body) {
        done += chunk.length;
        progress?.({ step, amount: { done, total, unit: "bytes" } });
        yield chunk;
      }
    }
    await writeFile(path, reported(), { flag: "wx" }).catch((error: unknown) => {
      throw isIsardError(error, "reply-too-large") ? new IsardError("update-checksum", { file }) : error;
    });
    await checkDownload(manifest, file, path);
  }

  private async checkSignature({ version }: Manifest, signed: Buffer, signal?: AbortSignal): Promise<void> {
    const { host, source } = this;
    if (!source.publicKey) return;
    const { status, body: signature } = await this.get(this.urlOf(version, "manifest.json.sig"), signal);
    if (status !== 200 && status !== 404) throw new IsardError("update-server-failed", { host, status });
    const key = { key: Buffer.from(source.publicKey, "base64"), format: "der", type: "spki" } as const;
    if (!verify(null, signed, key, signature)) throw new IsardError("update-signature", { host });
  }

  private get(url: string, signal?: AbortSignal): Promise<HttpReply<Buffer>> {
    const maxBytes = MAX_MANIFEST_BYTES;
    return this.connector.requestBytes({ url, repeatable: true, followRedirects: true, maxBytes, signal });
  }
}

export async function checkDownload(manifest: Manifest, file: string, path: string): Promise<void> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  if (hash.digest("hex") !== manifestEntry(manifest, file).sha256) throw new IsardError("update-checksum", { file });
}
