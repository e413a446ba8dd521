import { IsardError } from "../../../common/errors";
import type { Connector } from "../../system/network/connector";
import { type Credentials, issuedToken, samlStartUrl } from "./auth-api";
import { IdentityProviderPages } from "./identity-provider";
import { signInErrorInUrl, signInErrorNamed, unexpectedReply } from "./sign-in-errors";
import { type BrowserPageRequest, WebClient } from "./web-client";

const MAX_PAGES = 40;

export interface SamlLogin {
  origin: string;
  categoryId: string;
  credentials: Credentials;
  signal?: AbortSignal;
}

/** Signs in through Entra ID without a browser, and returns the server's token. */
export async function samlLogin(connector: Connector, login: SamlLogin): Promise<string> {
  const { origin, categoryId, credentials, signal } = login;
  const web = new WebClient(connector, signal);
  const provider = new IdentityProviderPages(web, credentials);
  const start = { url: samlStartUrl(origin, categoryId) };
  let restarted = false;
  let request: BrowserPageRequest = start;
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const page = await web.send(request);
    const isServer = page.url.origin === origin;
    const token = isServer ? issuedToken(page) : undefined;
    if (token) return token;
    if (isServer && page.status >= 400) throw unexpectedReply(page);

    const { location } = page.headers;
    // Even a 307 is followed without the form, which may hold the password.
    request = location && page.status >= 300 ? { url: new URL(location, page.url) } : await provider.answer(page);
    const failure = signInErrorInUrl(request.url, origin);
    if (failure === undefined) continue;
    if (failure !== "unknown" || restarted) throw signInErrorNamed(failure, start.url.host);
    // Start once more: the server allows a SAML sign-in 90 seconds, and a second one needs no password.
    restarted = true;
    request = start;
  }
  throw new IsardError("redirect-refused", { host: request.url.host });
}
