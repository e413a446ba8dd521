import { type HttpReply, htmlReply, jsonReply } from "../http/reply";
import type { HttpRequest } from "../http/request";
import { ServerError, UncaughtServerError } from "../state/errors";
import type { Generation } from "../state/types";
import { InvalidInput } from "./input";

export function errorPage(status: number, title: string, paragraph = ""): HttpReply {
  const head = `<!doctype html>\n<html lang=en>\n<title>${status} ${title}</title>\n`;
  return htmlReply(status, `${head}<h1>${title}</h1>\n${paragraph && `<p>${paragraph}</p>\n`}`);
}

function errorBody({ kind, title, code, message }: ServerError): Record<string, unknown> {
  return {
    error: kind,
    msg: title,
    description_code: code,
    description: message,
    params: null,
    function: "",
    function_call: "",
    debug: "",
    request: "",
    data: "",
  };
}

function v3Reply(error: ServerError, { method, url, headers }: HttpRequest): HttpReply {
  // This is the web framework's default 503 page. Unlike a proxy's, it mentions maintenance.
  if (error.kind === "maintenance")
    return errorPage(503, "Service Unavailable", "Down for maintenance, or overloaded.");
  // The echo includes the Authorization header, and the content type is as malformed as the real one.
  const request = [`${method} ${url}`, ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`)].join(
    "\r\n",
  );
  return jsonReply(
    error.status,
    { ...errorBody(error), request },
    { "content-type": "{'Content-Type': 'application/json'}" },
  );
}

/** Turns a server error into a reply. Any other error is a bug in the simulator, and is rethrown. */
export function errorReply(api: Generation, error: unknown, request: HttpRequest): HttpReply {
  if (error instanceof ServerError)
    return api === "v3" ? v3Reply(error, request) : jsonReply(error.status, errorBody(error));
  if (error instanceof InvalidInput) {
    if (api === "v3")
      return v3Reply(new ServerError("bad_request", `Data validation failed: ${error.message}`), request);
    const body = errorBody(new ServerError("bad_request", "The request is not valid", "validation_error"));
    return jsonReply(400, { ...body, error: "validation_error", details: error.details });
  }
  if (error instanceof UncaughtServerError) {
    if (api === "v3") return errorPage(500, "Internal Server Error");
    return errorReply(api, new ServerError("internal_server", error.message), request);
  }
  throw error;
}
