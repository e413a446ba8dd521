import { IsardError } from "../../../../common/errors";
import { signInErrorInUrl, signInErrorNamed } from "../../../isardvdi/auth/sign-in-errors";
import { readClaims } from "../../../isardvdi/auth/tokens";
import type { Connector } from "../../../system/network/connector";
import { sleep, withDeadline } from "../../../system/time";

/** A browser window that starts with no cookies, and keeps none once it is closed. */
export interface LoginPage {
  readonly isClosed: boolean;
  go(url: string): void;
  /** The addresses shown since the last call. It throws when a page could not be loaded. */
  visited(): string[];
  cookies(origin: string): Promise<{ name: string; value: string }[]>;
  close(): Promise<void>;
}

/** Opens a login page. `connector` says which certificates the profile trusts beyond the browser's own. */
export type OpenLoginPage = (connector: Connector) => Promise<LoginPage>;

/** The cookies that hold the token. The server sets the first, and its web page moves the token to the second. */
const TOKEN_COOKIES = ["authorization", "isardvdi_session"];
const POLL_MS = 150;
const TIMEOUT_SECONDS = 15 * 60;

/** Lets the user sign in on `page`, closes it, and returns the server's token. */
export async function browserLogin(page: LoginPage, start: URL, outer?: AbortSignal): Promise<string> {
  const error = (): Error => new IsardError("browser-timeout", { minutes: TIMEOUT_SECONDS / 60 });
  try {
    return await withDeadline({ seconds: TIMEOUT_SECONDS, signal: outer, error }, (signal) =>
      waitForToken(page, start, signal),
    );
  } finally {
    await page.close();
  }
}

async function waitForToken(page: LoginPage, start: URL, signal: AbortSignal): Promise<string> {
  let restarted = false;
  page.go(start.href);
  while (!page.isClosed) {
    const cookies = await page.cookies(start.origin);
    const token = cookies.find(({ name, value }) => TOKEN_COOKIES.includes(name) && readClaims(value))?.value;
    if (token) return token;
    const failure = page
      .visited()
      .map((url) => signInErrorInUrl(new URL(url), start.origin))
      .find(Boolean);
    if (failure) {
      if (failure !== "unknown" || restarted) throw signInErrorNamed(failure, start.host);
      // The login is restarted once. The server gives SAML 90 seconds, which MFA often outlasts, and the identity
      // provider does not ask a second time.
      restarted = true;
      page.go(start.href);
    }
    await sleep(POLL_MS, signal);
  }
  throw new IsardError("browser-closed");
}
