import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";

/** Reads one file of the built renderer, by a name such as `assets/index.js`. */
export type ReadAsset = (name: string) => Promise<Uint8Array>;

export interface AssetResponse {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array | string;
}

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
};

/** A valid asset path. It has no percent sign and no part that begins with a dot, so it cannot leave the folder. */
const ASSET_NAME = /^(?:\/[\w-][\w.-]*)+$/;

export function assetReader(folder: string): ReadAsset {
  return (name) => readFile(join(folder, name));
}

function contentSecurityPolicy(connectTo: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    // xterm and the dialogs add style elements as they run.
    "style-src 'self' 'unsafe-inline'",
    // The consoles decode the picture and the cursor through data: and blob: images.
    "img-src 'self' data: blob:",
    "font-src 'self'",
    `connect-src ${connectTo}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/**
 * Serves one of the page's files with its security headers. `socket` is the only address that the page may connect to.
 */
export async function serveAsset(read: ReadAsset, pathname: string, socket = "'none'"): Promise<AssetResponse> {
  const path = pathname === "/" ? "/index.html" : pathname;
  const type = TYPES[extname(path)];
  const body = type && ASSET_NAME.test(path) ? await read(path.slice(1)).catch(() => undefined) : undefined;
  if (!type || !body) return { status: 404, headers: { "content-type": "text/plain" }, body: "Not found\n" };
  const headers = {
    "content-type": type,
    "content-security-policy": contentSecurityPolicy(socket),
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
    "cache-control": "no-store",
  };
  return { status: 200, headers, body };
}
