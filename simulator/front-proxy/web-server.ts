import type { ServerResponse } from "node:http";
import { createServer, type Server } from "node:https";
import { sendReply, textReply } from "../http/reply";
import { type HttpRequest, readRequest } from "../http/request";
import type { ServerCertificate } from "./certificates";

/** An HTTPS server that does not listen: it is handed its connections. */
export function webServer(
  { key, cert }: ServerCertificate,
  serve: (request: HttpRequest, response: ServerResponse) => Promise<void>,
): Server {
  return createServer({ key, cert, keepAliveTimeout: 60_000 }, async (incoming, response) => {
    try {
      await serve(await readRequest(incoming), response);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else sendReply(response, textReply(500, `The simulator failed: ${(error as Error).stack}`));
    }
  });
}
