import { get } from "node:http";
import type { Download, MediaContent } from "./types";

const MIRRORS = /(^|\.)(fedoraproject\.org|ubuntu\.com|debian\.org|example\.(org|com))$/;
const MIB = 2 ** 20;
/** Where ISO 9660 keeps the volume's label. */
const LABEL_OFFSET = 0x8028;
const LABEL_LENGTH = 32;

function contentOf(name: string): MediaContent {
  if (/seed|cidata|oemdrv/i.test(name)) return "seed";
  // A live image ignores a kickstart, and Ubuntu's installer asks before it follows a seed.
  return /live|desktop|ubuntu/i.test(name) ? "manual-installer" : "installer";
}

function fileName(url: URL): string {
  return url.pathname.slice(url.pathname.lastIndexOf("/") + 1);
}

/**
 * Looks a URL up in the built-in catalog. Any ISO on a well-known mirror or example domain exists; its name gives its
 * content.
 */
function fromCatalogue(url: URL): Download | "not-found" | "unreachable" {
  if (!MIRRORS.test(url.hostname)) return "unreachable";
  const name = fileName(url);
  if (!name.endsWith(".iso") || name.includes("missing")) return "not-found";
  const content = contentOf(name);
  const outcome = name.includes("broken") ? "DownloadFailed" : "Downloaded";
  return { content, outcome, bytes: content === "seed" ? MIB / 2 : 900 * MIB };
}

function fromLoopback(url: URL, port: number): Promise<Download | "not-found" | "unreachable"> {
  return new Promise((resolve) => {
    const target = {
      host: "127.0.0.1",
      port,
      path: url.pathname + url.search,
      headers: { host: url.host },
      agent: false,
    };
    get(target, (response) => {
      let head = Buffer.alloc(0);
      let bytes = 0;
      response.on("data", (chunk: Buffer) => {
        if (bytes < LABEL_OFFSET + LABEL_LENGTH) head = Buffer.concat([head, chunk]);
        bytes += chunk.length;
      });
      response.on("close", () => {
        if (response.statusCode !== 200) return resolve(response.statusCode === 404 ? "not-found" : "unreachable");
        const label = head.toString("latin1", LABEL_OFFSET, LABEL_OFFSET + LABEL_LENGTH);
        const content = contentOf(label.trim() || fileName(url));
        resolve({ content, bytes, outcome: response.complete ? "Downloaded" : "DownloadFailed" });
      });
    }).on("error", () => resolve("unreachable"));
  });
}

/** The files that media URLs lead to. It contacts nothing but loopback. */
export class MediaCatalog {
  private readonly files = new Map<string, Download>();
  private readonly ports = new Map<string, number>();

  addFile(url: string, download: Partial<Download> = {}): void {
    const content = contentOf(fileName(new URL(url)));
    this.files.set(url, { content, bytes: 900 * MIB, outcome: "Downloaded", ...download });
  }

  /** Has `https://<host>/…` fetched by plain HTTP from this port of 127.0.0.1. */
  mapHost(host: string, port: number): void {
    this.ports.set(host, port);
  }

  async open(address: string): Promise<Download | "not-found" | "unreachable"> {
    const url = new URL(address);
    const port = this.ports.get(url.hostname);
    return this.files.get(address) ?? (port === undefined ? fromCatalogue(url) : fromLoopback(url, port));
  }
}
