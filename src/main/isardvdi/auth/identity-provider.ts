import { IsardError } from "../../../common/errors";
import type { HttpReply } from "../../system/network/connector";
import { isLoopback } from "../../system/network/hosts";
import type { Credentials } from "./auth-api";
import { entraConfig, entraRefusal, errorNumber, pageName } from "./entra-page";
import { unexpectedReply } from "./failures";
import { decodeEntities, type Form, formsOf } from "./html";
import { asObject, asText, type Json, parseObject } from "./tokens";
import type { Visit, WebClient } from "./web-client";

const MICROSOFT_HOSTS = ["login.microsoftonline.com", "login.microsoft.com", "login.windows.net"];

/** Answers Entra ID's pages, and those of a federation host that it names, each by what it is. */
export class IdentityProvider {
  private passwordSent = false;
  private passwordRepeated = false;
  private federationOrigin: string | undefined;

  constructor(
    private readonly web: WebClient,
    private readonly credentials: Credentials,
  ) {}

  /** What a browser would do next on this page. Throws on one that needs a person. */
  async answer(page: HttpReply): Promise<Visit> {
    const config = entraConfig(page.body);
    const name = pageName(config ?? {}, page.body);
    const forms = formsOf(page.body);
    const selfPosting = forms.find(isSelfPosting);
    const passwordForm = forms.find(({ fields }) => fields.some(({ type }) => type === "password"));
    if (config && (name || !selfPosting)) return this.answerEntra(page.url, name, config);
    if (passwordForm) return this.answerFederation(page.url, passwordForm);
    if (selfPosting) return { url: new URL(selfPosting.action, page.url), form: valuesOf(selfPosting) };
    const number = errorNumber({}, page.body);
    if (number || name) throw entraRefusal(name, number);
    throw page.status > 500 ? unexpectedReply(page) : new IsardError("provider-needs-browser", { host: page.url.host });
  }

  private async answerEntra(url: URL, name: string, config: Json): Promise<Visit> {
    const number = errorNumber(config, "");
    const post = (form: Record<string, string>): Visit => ({ url: new URL(text(config.urlPost), url), form });
    const state = {
      [asText(config.sFTName) ?? "flowToken"]: text(config.sFT),
      ctx: text(config.sCtx),
      canary: text(config.canary),
      hpgrequestid: text(config.sessionId),
    };
    if (name === "KmsiInterrupt") return post({ ...state, LoginOptions: "1" });
    if (name === "ConvergedProofUpRedirect" && asText(config.urlSkipMfaRegistration)) {
      return { url: new URL(text(config.urlSkipMfaRegistration), url) };
    }
    if (name === "BssoInterrupt") return this.repeatInterrupted(url, config);
    if (name !== "ConvergedSignIn" || number || this.passwordSent) throw entraRefusal(name, number);

    const federation = await this.federationOf(url, config);
    if (federation) {
      this.federationOrigin = federation.origin;
      return { url: federation };
    }
    const { username, password } = this.credentials;
    const visit = post({ ...state, login: username, loginfmt: username, passwd: password });
    requireMicrosoft(visit.url, url);
    this.passwordSent = true;
    return visit;
  }

  /** The probe for a browser's own sign-on can hold up any request, which is then to be made again, marked as such. */
  private repeatInterrupted(page: URL, config: Json): Visit {
    const url = new URL(text(config.urlPost), page);
    // Appended as text: writing the query anew would spoil the signature of a SAML request in it.
    if (!url.searchParams.has("sso_reload")) url.search += `${url.search ? "&" : ""}sso_reload=true`;
    const echoed = Object.entries(asObject(config.oPostParams));
    const form = Object.fromEntries(echoed.map(([key, value]) => [key, decodeEntities(text(value))]));
    if ("passwd" in form) {
      requireMicrosoft(page, page);
      requireMicrosoft(url, page);
      if (!this.passwordSent || this.passwordRepeated) throw entraRefusal("BssoInterrupt", undefined);
      this.passwordRepeated = true;
      form.passwd = this.credentials.password;
    }
    return { url, form: echoed.length > 0 ? form : undefined, cookie: "SSOCOOKIEPULLED=1; Path=/" };
  }

  /** Where Microsoft sends this user to type the password, if not to itself. */
  private async federationOf(page: URL, config: Json): Promise<URL | undefined> {
    requireMicrosoft(page, page);
    if (!asText(config.urlGetCredentialType)) return undefined;
    const url = new URL(text(config.urlGetCredentialType), page);
    requireMicrosoft(url, page);
    const { username } = this.credentials;
    const reply = await this.web.visit({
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
    // While it throttles, Microsoft's word on whether an account exists means nothing.
    if (answer.IfExistsResult === 1 && !answer.ThrottleStatus) throw entraRefusal("", "50034");
    const redirect = asText(asObject(answer.Credentials).FederationRedirectUrl);
    return redirect ? new URL(redirect, page) : undefined;
  }

  private answerFederation(page: URL, form: Form): Visit {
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

/** Loopback stands in for Microsoft in the demo, but a page from elsewhere cannot point there. */
function requireMicrosoft(target: URL, page: URL): void {
  const isMicrosoft = target.protocol === "https:" && MICROSOFT_HOSTS.includes(target.host);
  const isStandIn = isLoopback(target.hostname) && target.origin === page.origin;
  if (!isMicrosoft && !isStandIn) throw new IsardError("password-withheld", { host: target.host });
}

function isSelfPosting({ method, fields }: Form): boolean {
  const hidden = fields.filter(({ type }) => type === "hidden");
  return method === "POST" && hidden.length > 0 && fields.every(({ type }) => type === "hidden" || type === "submit");
}

function valuesOf({ fields }: Form): Record<string, string> {
  return Object.fromEntries(fields.filter(({ type }) => type !== "submit").map(({ name, value }) => [name, value]));
}

function text(value: unknown): string {
  return String(value ?? "");
}
