import { alert, escapeHtml, page } from "../http/html";
import { type HttpReply, htmlReply } from "../http/reply";
import type { HttpRequest } from "../http/request";
import type { Database } from "../state/database";
import { powerOn } from "../state/power";
import { isSettled } from "../state/states";
import type { Screens } from "./index";

const refresh = '<meta http-equiv="refresh" content="2">';

/** Serves a direct link, which needs no login. It starts the desktop, and shows a picture in place of the real viewers. */
export function serveDirectLink({ url }: HttpRequest, world: Database, screens: Screens): HttpReply {
  const token = url.pathname.slice("/vw/".length);
  const desktop = world.desktops.find(({ directToken }) => directToken === token);
  if (!desktop || (desktop.deploymentId && !desktop.visible)) {
    return htmlReply(200, page("IsardVDI", alert("This link leads to no desktop.")));
  }
  const owner = world.users.require(desktop.userId);
  if (isSettled(desktop) && desktop.storageReady) powerOn(world, owner, desktop);
  const picture = desktop.screen && screens.demo(desktop.id).toBmp().toString("base64");
  const body = picture
    ? `<img alt="The desktop's screen" width="100%" src="data:image/bmp;base64,${picture}">`
    : "<p>The desktop is starting.</p>";
  return htmlReply(200, page(desktop.name, `<p>${escapeHtml(owner.name)}</p>${body}`, picture ? "" : refresh));
}
