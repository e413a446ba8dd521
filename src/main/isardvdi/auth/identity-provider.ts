import { IsardError } from "../../../common/errors";
import type { HttpReply } from "../../system/network/connector";
import { isLoopback } from "../../system/network/hosts";
import { decodeEntities, type HtmlForm, parseForms } from "../html";
import { asObject, type JsonObject, optionalString, parseObject } from "../json";
import type { Credentials } from "./auth-api";
import { entraConfig, entraError, errorNumber, pageName } from "./entra-page";
import { unexpectedReply } from "./sign-in-errors";
import type { BrowserPageRequest, WebClient } from "./web-client";

const MICROSOFT_HOSTS = ["login.microsoftonline.com", "login.microsoft.com", "login.windows.net"];

/** Fills in the sign-in pages of Entra ID, and those of a federation host that it names. */
export class IdentityProviderPages {
  private passwordSent = false;
  private passwordRepeated = false;
  private federationOrigin: string | undefined;

  constructor(
    private readonly web: WebClient,
    private readonly credentials: Credentials,
  ) {}

  /** The request that a browser would send next from this page. Throws on a page that needs the user. */
  async answer(page: HttpReply): Promise<BrowserPageRequest> {
    const config = entraConfig(page.body);
    const name = pageName(config ?? {}, page.body);
    const forms = parseForms(page.body);
    const selfPosting = forms.find(isSelfPosting);
    const passwordForm = forms.find(({ fields }) => fields.some(({ type }) => type === "password"));
    if (config && (name || !selfPosting)) return this.answerEntra(page.url, name, config);
    if (passwordForm) return this.answerFederation(page.url, passwordForm);
    if (selfPosting) return { url: new URL(selfPosting.action, page.url), form: valuesOf(selfPosting) };
    const number = errorNumber({}, page.body);
    if (number || name) throw entraError(name, number);
    throw page.status > 500 ? unexpectedReply(page) : new IsardError("provider-needs-browser", { host: page.url.host });
  }

  private async answerEntra(url: URL, name: string, config: JsonObject): Promise<BrowserPageRequest> {
    const number = errorNumber(config, "");
    const post = (form: Record<string, string>): BrowserPageRequest => ({
      url: new URL(text(config.urlPost), url),
      form,
    });
    const state = {
      [optionalString(config.sFTName) ?? "flowToken"]: text(config.sFT),
      ctx: text(config.sCtx),
      canary: text(config.canary),
      hpgrequestid: text(config.sessionId),
    };
    if (name === "KmsiInterrupt") return post({ ...state, LoginOptions: "1" });
    if (name === "ConvergedProofUpRedirect" && optionalString(config.urlSkipMfaRegistration)) {
      return { url: new URL(text(config.urlSkipMfaRegistration), url) };
    }
    if (name === "BssoInterrupt") return this.repeatInterrupted(url, config);
    if (name !== "ConvergedSignIn" || number || this.passwordSent) throw entraError(name, number);

    const federation = await this.findFederationUrl(url, config);
    if (federation) {
      this.federationOrigin = federation.origin;
      return { url: federation };
    }
    const { username, password } = this.credentials;
    const request = post({ ...state, login: username, loginfmt: username, passwd: password });
    requireMicrosoft(request.url, url);
    this.passwordSent = true;
    return request;
  }

  /** Repeats a request that Entra ID interrupted to probe for the browser's single sign-on, with `sso_reload` set. */
  private repeatInterrupted(page: URL, config: JsonObject): BrowserPageRequest {
    const url = new URL(text(config.urlPost), page);
    // The parameter is appended as text, since encoding the query again would break the signature in it.
    if (!url.searchParams.has("sso_reload")) url.search += `${url.search ? "&" : ""}sso_reload=true`;
    const echoed = Object.entries(asObject(config.oPostParams));
    const form = Object.fromEntries(echoed.map(([key, value]) => [key, decodeEntities(text(value))]));
    if ("passwd" in form) {
      requireMicrosoft(page, page);
      requireMicrosoft(url, page);
      if (!this.passwordSent || this.passwordRepeated) throw entraError("BssoInterrupt", undefined);
      this.passwordRepeated = true;
      form.passwd = this.credentials.password;
    }
    return { url, form: echoed.length > 0 ? form : undefined, cookie: "SSOCOOKIEPULLED=1; Path=/" };
  }

  /** The federation page at which this user types the password, or undefined if that is at Microsoft. */
  private async findFederationUrl(page: URL, config: JsonObject): Promise<URL | undefined> {
    requireMicrosoft(page, page);
    if (!optionalString(config.urlGetCredentialType)) return undefined;
    const url = new URL(text(config.urlGetCredentialType), page);
    requireMicrosoft(url, page);
    const { username } = this.credentials;
    const reply = await this.web.send({
      url,
      json: { username, isOtherIdpSupported: true, originalRequest: config.sCtx, flowToken: config.sFT },
      headers: {
        canary: text(config.apiCanary),
        "client-request-id": text(config.correlationId),
        hpgid: text(config.hpgid),
        hpgact: text(config.hpgact),
        hpgrequestid: text(config.sessionId),
        referer: page.href,
      },
    });
    const answer = parseObject(reply.body);
    // `IfExistsResult` is unreliable while Microsoft throttles requests.
    if (answer.IfExistsResult === 1 && !answer.ThrottleStatus) throw entraError("", "50034");
    const redirect = optionalString(asObject(answer.Credentials).FederationRedirectUrl);
    return redirect ? new URL(redirect, page) : undefined;
  }

  private answerFederation(page: URL, form: HtmlForm): BrowserPageRequest {
    const url = new URL(form.action, page);
    if (!this.federationOrigin) throw new IsardError("provider-needs-browser", { host: page.host });
    if (url.origin !== this.federationOrigin) throw new IsardError("password-withheld", { host: url.host });
    if (this.passwordSent) throw new IsardError("wrong-password", { host: url.host });
    this.passwordSent = true;
    const { username, password } = this.credentials;
    const values = valuesOf(form);
    for (const { name, type } of form.fields) {
      if (type === "password") values[name] = password;
      else if (type === "email" || (type === "text" && /user|login|mail/i.test(name))) values[name] = username;
    }
    return { url, form: { ...values, AuthMethod: "FormsAuthentication" } };
  }
}

/** Throws unless `target` is Microsoft's. Loopback, as in the demo, is allowed only from a page of the same origin. */
function requireMicrosoft(target: URL, page: URL): void {
  const isMicrosoft = target.protocol === "https:" && MICROSOFT_HOSTS.includes(target.host);
  const isSimulated = isLoopback(target.hostname) && target.origin === page.origin;
  if (!isMicrosoft && !isSimulated) throw new IsardError("password-withheld", { host: target.host });
}

function isSelfPosting({ method, fields }: HtmlForm): boolean {
  const hidden = fields.filter(({ type }) => type === "hidden");
  return method === "POST" && hidden.length > 0 && fields.every(({ type }) => type === "hidden" || type === "submit");
}

function valuesOf({ fields }: HtmlForm): Record<string, string> {
  return Object.fromEntries(fields.filter(({ type }) => type !== "submit").map(({ name, value }) => [name, value]));
}

function text(value: unknown): string {
  return String(value ?? "");
}
