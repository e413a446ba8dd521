import { IsardError, isIsardError, reasonOf } from "../../../../common/errors";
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
  /** Uses Edge or Chrome and never the app's window, which cannot prove that the device is a managed one. */
  installedBrowser?: boolean;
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
  const { start, trust, connector, installedBrowser } = request;
  if (openLoginPage && !installedBrowser) return browserLogin(await openLoginPage(connector), start, signal);
  let page: ChromiumPage;
  try {
    page = await openBrowser(environment, request, signal);
  } catch (error) {
    const isUnusable = isIsardError(error, "no-browser", "browser-failed", "program-failed-to-start");
    const app = isUnusable && !installedBrowser && (await findApp(environment));
    if (!app) throw error;
    deps.log(`Signing in with the app's window: ${reasonOf(error)}`);
    return loginInApp(environment, app, { start: start.href, trust }, signal);
  }
  return browserLogin(page, start, signal);
}

async function openBrowser(
  environment: Environment,
  { start, trust, connector }: BrowserLoginRequest,
  signal?: AbortSignal,
): Promise<ChromiumPage> {
  const browser = await findBrowser(environment);
  if (!browser) throw new IsardError("no-browser", { url: start.origin });
  const trustsMore = trust.ca || trust.pinned || environment.env.NODE_EXTRA_CA_CERTS;
  return ChromiumPage.open(environment, browser, trustsMore ? new PrivateCaProxy(connector) : undefined, signal);
}
