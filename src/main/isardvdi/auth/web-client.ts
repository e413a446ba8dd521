import { CookieJar } from "tough-cookie";
import { IsardError } from "../../../common/errors";
import type { Connector, HttpReply } from "../../system/network/connector";
import { isLoopback } from "../../system/network/hosts";

/** A request that a browser would send. */
export interface BrowserPageRequest {
  url: URL;
  form?: Record<string, string>;
  json?: unknown;
  headers?: Record<string, string>;
  /** A cookie that the last page's script would have set. */
  cookie?: string;
}

const MAX_PAGE_BYTES = 4_000_000;

/** An HTTP client with a cookie jar in memory, for signing in. It follows no redirect. */
export class WebClient {
  private readonly jar = new CookieJar(undefined, { allowSpecialUseDomain: true, rejectPublicSuffixes: false });

  constructor(
    private readonly connector: Connector,
    private readonly signal?: AbortSignal,
  ) {}

  async send({ url, form, json, headers, cookie: scripted }: BrowserPageRequest): Promise<HttpReply> {
    if (url.protocol !== "https:" && !isLoopback(url.hostname)) {
      throw new IsardError("redirect-refused", { host: url.host });
    }
    const body = form ? String(new URLSearchParams(form)) : JSON.stringify(json);
    const type = form ? "application/x-www-form-urlencoded" : "application/json";
    if (scripted) await this.jar.setCookie(scripted, url.href);
    const cookie = await this.jar.getCookieString(url.href);
    const reply = await this.connector.request({
      url,
      method: body === undefined ? "GET" : "POST",
      headers: {
        accept: json ? "application/json" : "text/html,*/*",
        ...(body !== undefined && { "content-type": type }),
        ...(cookie && { cookie }),
        ...headers,
      },
      body,
      repeatable: body === undefined,
      maxBytes: MAX_PAGE_BYTES,
      signal: this.signal,
    });
    for (const line of reply.headers["set-cookie"] ?? []) {
      await this.jar.setCookie(withRelativeExpiry(line, reply.headers.date), url.href, { ignoreError: true });
    }
    return reply;
  }
}

/** Adds Max-Age to a cookie that has only Expires. That is by the sender's clock, and ours may be wrong. */
function withRelativeExpiry(line: string, date = ""): string {
  const life = Date.parse(/;\s*expires=([^;]+)/i.exec(line)?.[1] ?? "") - Date.parse(date);
  return Number.isNaN(life) || /;\s*max-age=/i.test(line) ? line : `${line}; Max-Age=${Math.round(life / 1000)}`;
}
