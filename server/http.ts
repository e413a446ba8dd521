import { createServer, type IncomingMessage, type OutgoingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { IsardError, reasonOf, systemCode } from "../src/common/errors";
import type { Log } from "../src/main/system/log";

export interface RouteRequest {
  request: IncomingMessage;
  response: ServerResponse;
  /** The capture groups of the route's `path`. */
  params: string[];
  /** The server's public URL, with no trailing slash. It is never taken from the request. */
  publicUrl: string;
}

export interface HttpRoute {
  /** A GET route answers HEAD too. */
  method: "GET" | "POST";
  path: RegExp;
  handle(routeRequest: RouteRequest): void | Promise<void>;
}

/** Thrown by a route to answer `{"error": message}`. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: OutgoingHttpHeaders = {},
  ) {
    super(message);
  }
}

export interface ListenOptions {
  host: string;
  port: number;
  publicUrl?: string;
  log: Log;
}

export interface RunningServer {
  url: string;
  publicUrl: string;
  close(): Promise<void>;
}

const REQUEST_TIMEOUT_MS = 30_000;

export async function listen(routes: HttpRoute[], options: ListenOptions): Promise<RunningServer> {
  const { host, port, log } = options;
  const server = createServer({ requestTimeout: REQUEST_TIMEOUT_MS, headersTimeout: REQUEST_TIMEOUT_MS });
  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, host, resolve)).catch(
    (error: unknown) => {
      throw new IsardError("serve-cannot-listen", { host, port, reason: systemCode(error) ?? reasonOf(error) });
    },
  );
  const url = `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  const publicUrl = options.publicUrl ?? url;

  server.on("request", (request, response) => {
    dispatch(routes, { request, response, publicUrl }).catch((error: unknown) => {
      if (response.headersSent || response.destroyed) return void response.destroy();
      if (error instanceof HttpError) return sendJson(response, error.status, { error: error.message }, error.headers);
      // Paths are not logged: a seed's address is its only protection.
      log(`A ${request.method} request failed: ${reasonOf(error)}`);
      sendJson(response, 500, { error: "The server failed. Its log has the reason." });
    });
  });
  const close = (): Promise<void> =>
    new Promise((resolve) => {
      server.close(() => resolve());
      server.closeAllConnections();
    });
  return { url, publicUrl, close };
}

async function dispatch(routes: HttpRoute[], routeRequest: Omit<RouteRequest, "params">): Promise<void> {
  const { method, url = "" } = routeRequest.request;
  const [path = ""] = url.split("?");
  const here = routes.filter((route) => route.path.test(path));
  if (here.length === 0) throw new HttpError(404, "Nothing is at this address.");
  const route = here.find((candidate) => candidate.method === (method === "HEAD" ? "GET" : method));
  if (!route) {
    const allow = here.map((candidate) => candidate.method).join(", ");
    throw new HttpError(405, `This address takes ${allow}.`, { allow });
  }
  await route.handle({ ...routeRequest, params: route.path.exec(path)?.slice(1) ?? [] });
}

export function send(
  response: ServerResponse,
  status: number,
  body: string | Buffer,
  headers: OutgoingHttpHeaders,
): void {
  response.writeHead(status, {
    "content-length": Buffer.byteLength(body),
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
    ...headers,
  });
  response.end(body);
}

export function sendJson(
  response: ServerResponse,
  status: number,
  value: unknown,
  headers?: OutgoingHttpHeaders,
): void {
  send(response, status, `${JSON.stringify(value)}\n`, { "content-type": "application/json", ...headers });
}
