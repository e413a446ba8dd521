import type { ServerResponse } from "node:http";
import { guestPage } from "../guest/web-page";
import { htmlReply, sendReply } from "../http/reply";
import type { Bastion } from "./index";

/** The host of a shared address: a target's id with a dot in place of its last hyphen, and then the bastion's domain. */
const sharedHost = /^([\da-f]{8}(?:-[\da-f]{4}){3})\.([\da-f]{12})\./;
/** The ports of a demo guest's web server. */
const guestPorts = { http: 80, https: 443 };

/**
 * Answers a request to a desktop's shared address, and returns false for any other. The real bastion hangs up when the
 * desktop is not shared, is off, or has no server on the shared port. Over plain HTTP, HAProxy turns that into a 502.
 */
export function serveSharedAddress(
  { world, rows }: Bastion,
  scheme: "http" | "https",
  response: ServerResponse,
): boolean {
  const match = sharedHost.exec(response.req.headers.host ?? "");
  if (!match) return false;
  const port = guestPorts[scheme];
  const target = rows.target(`${match[1]}-${match[2]}`);
  const isShared = world.settings.bastion.enabled && target?.http.enabled && target.http[`${scheme}_port`] === port;
  const desktop = isShared ? rows.desktop(target.desktop_id) : undefined;
  if (desktop?.ip) sendReply(response, htmlReply(200, guestPage(desktop.name, port)));
  else if (scheme === "http") sendReply(response, htmlReply(502, "<h1>502 Bad Gateway</h1>"));
  else response.destroy();
  return true;
}
