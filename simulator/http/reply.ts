import { type ServerResponse, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";

export type ReplyHeaders = Record<string, string | string[]>;

export interface HttpReply {
  status: number;
  headers: ReplyHeaders;
  body: string;
  /** `latin1` marks a body of bytes, one in each character. */
  encoding?: "latin1";
}

export function jsonReply(status: number, value: unknown, headers: ReplyHeaders = {}): HttpReply {
  return { status, headers: { "content-type": "application/json", ...headers }, body: JSON.stringify(value) };
}

export function textReply(status: number, body: string, headers: ReplyHeaders = {}): HttpReply {
  return { status, headers: { "content-type": "text/plain; charset=utf-8", ...headers }, body };
}

export function htmlReply(status: number, body: string, headers: ReplyHeaders = {}): HttpReply {
  return { status, headers: { "content-type": "text/html; charset=utf-8", ...headers }, body };
}

export function emptyReply(status: number, headers: ReplyHeaders = {}): HttpReply {
  return { status, headers, body: "" };
}

export function redirectReply(location: string, headers: ReplyHeaders = {}): HttpReply {
  return emptyReply(302, { location, ...headers });
}

export function sendReply(response: ServerResponse, { status, headers, body, encoding }: HttpReply): void {
  const length = status === 204 ? {} : { "content-length": Buffer.byteLength(body, encoding) };
  response.writeHead(status, { ...length, ...headers }).end(body, encoding ?? "utf8");
}

/** Answers an upgrade or a CONNECT, where there is only the bare socket to write to. */
export function refuseSocket(socket: Duplex, status: number): void {
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`);
}
