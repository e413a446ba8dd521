import type { ServerResponse } from "node:http";
import { guestPage } from "../guest/web-page";
import { htmlReply, sendReply } from "../http/reply";
import type { HttpRequest } from "../http/request";
import type { Database } from "../state/database";

/** The host of a shared address: a target's id with a dot in place of its last hyphen, and then the bastion's domain. */
const sharedHost = /^([\da-f]{8}(?:-[\da-f]{4}){3})\.([\da-f]{12})\./;
const httpsPort = 443;

/**
 * Answers a request to a desktop's shared address, and returns false for any other. Like the real bastion, it hangs up
 * when the desktop is not shared, is off, or has no server on the shared port.
 */
export function serveSharedAddress(world: Database, { url }: HttpRequest, response: ServerResponse): boolean {
  const match = sharedHost.exec(url.hostname);
  if (!match) return false;
  const target = world.targets.get(`${match[1]}-${match[2]}`);
  const desktop = target && world.desktops.get(target.desktop_id);
  const isShared = world.settings.bastion.enabled && target?.http.enabled && target.http.https_port === httpsPort;
  if (isShared && desktop?.ip) sendReply(response, htmlReply(200, guestPage(desktop.name, httpsPort)));
  else response.destroy();
  return true;
}
