import type { Server } from "node:https";
import type { Auth } from "./auth/index";
import type { ServerCertificate } from "./door/certificates";
import { webServer } from "./door/web-server";
import type { Overheard } from "./http/overheard";
import { type HttpReply, refuseSocket, sendReply } from "./http/reply";
import type { HttpRequest } from "./http/request";
import { webPage } from "./http/web-page";
import type { Screens } from "./screens/index";
import type { World } from "./world/world";

export interface SiteParts {
  world: World;
  auth: Auth;
  screens: Screens;
  overheard: Overheard;
  certificate: ServerCertificate;
  recordFile?: string;
}

export interface Site {
  server: Server;
  /** What the simulator hands on to tests. */
  controls: Record<never, never>;
  close(): void;
}

/** Everything that the server answers over HTTPS. */
export function createSite({ world, auth, screens, overheard, certificate }: SiteParts): Site {
  async function route(request: HttpRequest): Promise<HttpReply> {
    if (request.url.pathname.startsWith("/authentication/")) return auth.answer(request);
    return webPage(request, world);
  }

  const server = webServer(certificate, async (request, response) => {
    overheard.note(request);
    response.setHeader("date", new Date(auth.clock.now()).toUTCString());
    sendReply(response, await route(request));
  });
  server.on("upgrade", (incoming, socket, head) => {
    if (incoming.url?.includes("/socket.io")) refuseSocket(socket, 404);
    else void screens.proxyVnc(incoming, socket, head);
  });
  return { server, controls: {}, close: () => {} };
}
