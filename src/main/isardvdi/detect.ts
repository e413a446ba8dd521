import { IsardError } from "../../common/errors";
import type { Generation } from "../../common/model";
import type { Connector, HttpReply } from "../system/network/connector";
import { unexpectedReply } from "./auth/sign-in-errors";
import { parseObject } from "./json";

const ROOTS = [
  ["v4", "/api/v4/"],
  ["v3", "/api/v3"],
] as const;

/** Detects the server's generation by the body of a reply: each answers the other's paths with HTML and status 200. */
export async function detectGeneration(
  connector: Connector,
  origin: string,
  signal?: AbortSignal,
): Promise<Generation> {
  const replies: HttpReply[] = [];
  for (const [generation, path] of ROOTS) {
    const reply = await connector.request({ url: origin + path, repeatable: true, signal });
    if (reply.status === 200 && "api_version" in parseObject(reply.body)) return generation;
    replies.push(reply);
  }
  const broken = replies.find(({ status }) => status >= 500 || status === 429);
  throw broken ? unexpectedReply(broken) : new IsardError("not-isardvdi", { host: new URL(origin).host });
}
