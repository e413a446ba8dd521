import type { Server } from "node:https";
import { createApi } from "./api/index";
import { type LoggedRequest, Traffic } from "./api/traffic";
import type { Auth } from "./auth/index";
import { attachEvents } from "./events/index";
import { Faults } from "./faults";
import type { ServerCertificate } from "./front-proxy/certificates";
import { webServer } from "./front-proxy/web-server";
import { type HttpReply, refuseSocket } from "./http/reply";
import type { HttpRequest } from "./http/request";
import type { Overheard } from "./http/request-log";
import { webPage } from "./http/web-page";
import type { Screens } from "./screens/index";
import type { World } from "./state/world";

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
  faults: Faults;
  /** The requests to the server, in order. Requests to the identity provider are not included. */
  requests: LoggedRequest[];
  close(): void;
}

/** Creates the HTTPS server: the API, sign-in, events and the VNC proxy. */
export function createSite({ world, auth, screens, overheard, certificate, recordFile }: SiteParts): Site {
  const { sessions } = auth;
  const traffic = new Traffic(recordFile);
  const faults = new Faults({ world, sessions, traffic });
  const api = createApi({ world, sessions });

  async function route(request: HttpRequest): Promise<HttpReply> {
    if (request.url.pathname.startsWith("/authentication/")) return auth.answer(request);
    return (await api(request)) ?? webPage(request, world);
  }

  const server = webServer(certificate, (request, response) => {
    overheard.note(request);
    response.setHeader("date", new Date(auth.clock.now()).toUTCString());
    return faults.serve(request, response, () => route(request));
  });
  server.on("upgrade", (incoming, socket, head) => {
    if (/^(\/api\/v3)?\/socket\.io\//.test(incoming.url ?? "")) return;
    if (faults.refusesUpgrade(incoming)) refuseSocket(socket, 403);
    else void screens.proxyVnc(incoming, socket, head);
  });
  const stopEvents = attachEvents(server, { world, sessions, faults });

  function close(): void {
    stopEvents();
    faults.close();
  }
  return { server, faults, requests: traffic.requests, close };
}
