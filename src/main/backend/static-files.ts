import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";

/** Reads one file of the built renderer, by a name such as `assets/index.js`. */
export type ReadAsset = (name: string) => Promise<Uint8Array>;

export interface PageReply {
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

/** No part begins with a dot, and nothing is percent-encoded, so a name cannot leave the folder. */
const ASSET_NAME = /^(?:\/[\w-][\w.-]*)+$/;

export function assetsIn(folder: string): ReadAsset {
  return (name) => readFile(join(folder, name));
}

function policy(connectTo: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    // xterm and the dialogs add style elements as they run.
    "style-src 'self' 'unsafe-inline'",
    // noVNC decodes the screen and the cursor through data: and blob: images.
    "img-src 'self' data: blob:",
    "font-src 'self'",
    `connect-src ${connectTo}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** The page's files under one policy, for Electron and `isard ui` alike. `socket` is all that it may connect to. */
export async function servePage(read: ReadAsset, pathname: string, socket = "'none'"): Promise<PageReply> {
  const path = pathname === "/" ? "/index.html" : pathname;
  const type = TYPES[extname(path)];
  const body = type && ASSET_NAME.test(path) ? await read(path.slice(1)).catch(() => undefined) : undefined;
  if (!type || !body) return { status: 404, headers: { "content-type": "text/plain" }, body: "Not found\n" };
  const headers = {
    "content-type": type,
    "content-security-policy": policy(socket),
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
    "cache-control": "no-store",
  };
  return { status: 200, headers, body };
}
