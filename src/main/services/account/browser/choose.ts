import { IsardError } from "../../../../common/errors";
import type { Environment } from "../../../system/environment";
import type { Log } from "../../../system/log";
import type { Connector } from "../../../system/network/connector";
import type { Trust } from "../../../system/network/dialer";
import { loginInApp } from "./app-window";
import { ChromiumPage } from "./chromium-page";
import { findApp, findBrowser } from "./installed";
import type { OpenLoginPage } from "./login";
import { browserLogin } from "./login";
import { PrivateCaProxy } from "./private-ca-proxy";

export interface BrowserDeps {
  environment: Environment;
  log: Log;
  openLoginPage?: OpenLoginPage;
}

export interface BrowserLoginRequest {
  start: URL;
  trust: Trust;
  connector: Connector;
}

/**
 * Signs in through a browser window that we control, and returns the token. The user's default browser cannot hand the
 * token back, since the server redirects to no loopback address.
 */
export async function loginInBrowser(
  deps: BrowserDeps,
  request: BrowserLoginRequest,
  signal?: AbortSignal,
): Promise<string> {
  const { environment, openLoginPage } = deps;
  const { start, trust, connector } = request;
  if (openLoginPage) return browserLogin(await openLoginPage(connector), start, signal);
  const browser = await findBrowser(environment);
  if (browser) {
    const trustsMore = trust.ca || trust.pinned || environment.env.NODE_EXTRA_CA_CERTS;
    const page = await ChromiumPage.open(
      environment,
      browser,
      trustsMore ? new PrivateCaProxy(connector) : undefined,
      signal,
    );
    return browserLogin(page, start, signal);
  }
  const app = await findApp(environment);
  if (!app) throw new IsardError("no-browser", { url: start.origin });
  return loginInApp(environment, app, { start: start.href, trust }, signal);
}
