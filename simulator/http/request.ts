import type { IncomingHttpHeaders, IncomingMessage } from "node:http";

/** A request with its body already read. */
export interface HttpRequest {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** The address that a request asked for. A leading `//` stays part of the path. */
function requestUrl(incoming: IncomingMessage): URL {
  return new URL(`https://${incoming.headers.host ?? "localhost"}${incoming.url ?? "/"}`);
}

export async function readRequest(incoming: IncomingMessage): Promise<HttpRequest> {
  const chunks: Buffer[] = [];
  for await (const chunk of incoming) chunks.push(chunk);
  const { method = "GET", headers } = incoming;
  return { method, url: requestUrl(incoming), headers, body: Buffer.concat(chunks) };
}

export function bearerOf(request: HttpRequest): string | undefined {
  return /^bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
}

export function cookieOf(request: HttpRequest, name: string): string | undefined {
  const pairs = (request.headers.cookie ?? "").split(";").map((pair) => pair.trim());
  return pairs.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1);
}

/** The body as a JSON object; undefined when it is anything else. */
export function jsonOf(request: HttpRequest): Record<string, unknown> | undefined {
  try {
    const value = JSON.parse(request.body.toString());
    return typeof value === "object" && value !== null && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function formOf(request: HttpRequest): URLSearchParams {
  return new URLSearchParams(request.body.toString());
}

/** The text fields of a multipart/form-data body; undefined for any other kind of body. */
export function multipartOf(request: HttpRequest): Map<string, string> | undefined {
  const boundary = /^multipart\/form-data;.*boundary="?([^";]+)/i.exec(request.headers["content-type"] ?? "")?.[1];
  if (!boundary) return undefined;
  const fields = new Map<string, string>();
  for (const part of `\r\n${request.body}`.split(`\r\n--${boundary}`)) {
    const headEnd = part.indexOf("\r\n\r\n");
    const name = /; *name="?([^";\r]*)/i.exec(part.slice(0, headEnd))?.[1];
    if (headEnd >= 0 && name !== undefined) fields.set(name, part.slice(headEnd + 4));
  }
  return fields;
}
