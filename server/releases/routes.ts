import { createReadStream } from "node:fs";
import { readdir, readFile, stat } from "node:fs/promises";
import { extname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { HttpError, type HttpRoute, type RouteRequest, send } from "../http";

/** A valid file name. It has no leading dot, slash or percent sign, so it cannot leave the folder. */
const NAME = /^\w[\w.-]*$/;
const TEXT = "text/plain; charset=utf-8";
const TYPES: Readonly<Record<string, string>> = { ".json": "application/json", ".yml": TEXT };
/** The line of install.sh and install.ps1 that names their server. */
const SERVER_LINE = /^(\$?default_base_url ?= ?)'.*'/m;

/** Serves the folder that `npm run release` writes. It is read at each request, so a release needs no restart. */
export function releaseRoutes(folder: string): HttpRoute[] {
  const missing = (): never => {
    throw new HttpError(404, "No such release or file.");
  };
  const read = (...path: string[]): Promise<Buffer> => readFile(join(folder, ...path)).catch(missing);

  async function folderOf(version: string): Promise<string> {
    const name = version === "latest" ? String(JSON.parse(String(await read("api", "version"))).version) : version;
    return NAME.test(name) ? join(folder, "releases", name) : missing();
  }

  async function latest({ response }: RouteRequest): Promise<void> {
    send(response, 200, await read("api", "version"), { "content-type": "application/json" });
  }

  async function installScript({ response, params: [name = ""], publicUrl }: RouteRequest): Promise<void> {
    const script = String(await read(name)).replace(SERVER_LINE, (_line, start) => `${start}'${publicUrl}'`);
    send(response, 200, script, { "content-type": TEXT });
  }

  async function listing({ response, params: [version = ""] }: RouteRequest): Promise<void> {
    const names = (await readdir(await folderOf(version)).catch(missing)).filter((name) => NAME.test(name));
    const items = names.sort().map((name) => `<li><a href="${name}">${name}</a></li>`);
    const page = `<!doctype html><html lang="en"><title>Isard Desktop</title><h1>Isard Desktop ${version}</h1><ul>${items.join("")}</ul></html>\n`;
    send(response, 200, page, { "content-type": "text/html; charset=utf-8" });
  }

  async function download({ request, response, params: [version = "", name = ""] }: RouteRequest): Promise<void> {
    const path = join(await folderOf(version), name);
    const found = await stat(path).catch(missing);
    if (!found.isFile()) missing();
    response.writeHead(200, {
      "content-length": found.size,
      "content-type": TYPES[extname(name)] ?? "application/octet-stream",
      "cache-control": "no-cache",
      "x-content-type-options": "nosniff",
    });
    if (request.method === "HEAD") response.end();
    else await pipeline(createReadStream(path), response);
  }

  return [
    { method: "GET", path: /^\/api\/version$/, handle: latest },
    { method: "GET", path: /^\/(install\.(?:sh|ps1))$/, handle: installScript },
    { method: "GET", path: /^\/releases\/(\w[\w.-]*)\/$/, handle: listing },
    { method: "GET", path: /^\/releases\/(\w[\w.-]*)\/(\w[\w.-]*)$/, handle: download },
  ];
}
