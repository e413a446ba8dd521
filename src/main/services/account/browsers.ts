import { IsardError } from "../../messages/error";
import type { Connector } from "../../system/network/connector";
import type { Trust } from "../../system/network/dialer";
import type { Host } from "../host";
import { browserLogin } from "./browser-login";

export interface BrowserRequest {
  start: URL;
  trust: Trust;
  connector: Connector;
}

export async function loginInBrowser(host: Host, request: BrowserRequest, signal?: AbortSignal): Promise<string> {
  if (!host.openLoginPage) throw new IsardError("no-browser", { url: request.start.origin });
  return browserLogin(await host.openLoginPage(request.trust), request.start, signal);
}
