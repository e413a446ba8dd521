import type { Server } from "node:https";
import { createApiHandler } from "./api/index";
import { type LoggedRequest, RequestLog } from "./api/request-log";
import type { Auth } from "./auth/index";
import type { Bastion } from "./bastion/index";
import { serveSharedAddress } from "./bastion/shared-address";
import { attachEvents } from "./events/index";
import { Faults } from "./faults";
import type { ServerCertificate } from "./front-proxy/certificates";
import { webServer } from "./front-proxy/web-server";
import { type HttpReply, refuseSocket } from "./http/reply";
import type { HttpRequest } from "./http/request";
import type { SecretLog } from "./http/secret-log";
import { webPage } from "./http/web-page";
import { serveDirectLink } from "./screens/direct-link";
import type { Screens } from "./screens/index";
import { servePicture } from "./screens/pictures";
import type { SimulatorState } from "./state/index";

export interface HttpsAppDeps {
  world: SimulatorState;
  auth: Auth;
  bastion: Bastion;
  screens: Screens;
  secretLog: SecretLog;
  certificate: ServerCertificate;
  recordFile?: string;
}

export interface HttpsApp {
  server: Server;
  faults: Faults;
  /** The requests to the server, in order. Requests to the identity provider are not included. */
  requests: LoggedRequest[];
  close(): void;
}

/** Creates the HTTPS server: the API, sign-in, events, the VNC proxy and the RDP tunnel. */
export function createHttpsApp(deps: HttpsAppDeps): HttpsApp {
  const { world, auth, bastion, screens, secretLog, certificate, recordFile } = deps;
  const { sessions } = auth;
  const requestLog = new RequestLog(recordFile);
  const faults = new Faults({ world, sessions, requestLog });
  const api = createApiHandler({ world, sessions });

  async function route(request: HttpRequest): Promise<HttpReply> {
    if (request.url.pathname.startsWith("/authentication/")) return auth.answer(request);
    if (request.url.pathname.startsWith("/vw/")) return serveDirectLink(request, world, screens);
    if (request.url.pathname.startsWith("/assets/img/desktops/")) return servePicture(request, world);
    return (await api(request)) ?? webPage(request, world);
  }

  const server = webServer(certificate, async (request, response) => {
    if (serveSharedAddress(bastion, "https", response)) return;
    secretLog.note(request);
    response.setHeader("date", new Date(auth.clock.now()).toUTCString());
    return faults.serve(request, response, () => route(request));
  });
  server.on("upgrade", (incoming, socket, head) => {
    if (/^(\/api\/v3)?\/socket\.io\//.test(incoming.url ?? "")) return;
    if (faults.refusesUpgrade(incoming)) refuseSocket(socket, 403);
    else if (incoming.url?.startsWith("/websocket-tunnel")) void screens.proxyRdp(incoming, socket, head);
    else void screens.proxyVnc(incoming, socket, head);
  });
  const stopEvents = attachEvents(server, { world, sessions, faults });

  function close(): void {
    stopEvents();
    faults.close();
  }
  return { server, faults, requests: requestLog.requests, close };
}
