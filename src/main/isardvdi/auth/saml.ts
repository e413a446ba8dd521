import { IsardError } from "../../../common/errors";
import type { Connector } from "../../system/network/connector";
import { type Credentials, issuedToken, samlStart } from "./auth-api";
import { failureInAddress, refusalNamed, unexpectedReply } from "./failures";
import { IdentityProvider } from "./identity-provider";
import { type Visit, WebClient } from "./web-client";

const MAX_PAGES = 40;

export interface SamlLogin {
  origin: string;
  categoryId: string;
  credentials: Credentials;
  signal?: AbortSignal;
}

/** Walks from the server to Entra ID and back without a browser, and returns the server's token. */
export async function samlLogin(connector: Connector, login: SamlLogin): Promise<string> {
  const { origin, categoryId, credentials, signal } = login;
  const web = new WebClient(connector, signal);
  const provider = new IdentityProvider(web, credentials);
  const start = { url: samlStart(origin, categoryId) };
  let restarted = false;
  let visit: Visit = start;
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const page = await web.visit(visit);
    const isServer = page.url.origin === origin;
    const token = isServer ? issuedToken(page) : undefined;
    if (token) return token;
    if (isServer && page.status >= 400) throw unexpectedReply(page);

    const { location } = page.headers;
    // Even a 307 is followed without the form, which may hold the password.
    visit = location && page.status >= 300 ? { url: new URL(location, page.url) } : await provider.answer(page);
    const failure = failureInAddress(visit.url, origin);
    if (failure === undefined) continue;
    if (failure !== "unknown" || restarted) throw refusalNamed(failure, start.url.host);
    // The server gives SAML 90 seconds. The provider knows us by now, so a second run needs no password.
    restarted = true;
    visit = start;
  }
  throw new IsardError("redirect-refused", { host: visit.url.host });
}
