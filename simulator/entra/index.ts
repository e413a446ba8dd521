import { cookie } from "../http/cookies";
import { type HttpReply, jsonReply, textReply } from "../http/reply";
import { cookieOf, formOf, type HttpRequest, jsonOf } from "../http/request";
import { sharedRsaKeys } from "../rsa-keys";
import * as pages from "./pages";
import { newSecret, paths } from "./pages";
import { readSamlRequest, samlResponse } from "./saml-response";
import { type EntraAccount, type EntraSettings, type Flow, MFA_CODE, type PasswordAttempt } from "./types";

const cookieRules = { Path: "/", Secure: true, HttpOnly: true, SameSite: "None" } as const;

function withCookie(reply: HttpReply, name: string, value: string): HttpReply {
  return { ...reply, headers: { ...reply.headers, "set-cookie": cookie(name, value, cookieRules) } };
}

/** An identity provider that behaves like Microsoft Entra ID, and the federation host that it may name. */
export class Entra {
  origin = "";
  federationOrigin = "";
  readonly accounts: EntraAccount[] = [];
  readonly passwordAttempts: PasswordAttempt[] = [];
  readonly settings: EntraSettings = {
    kmsi: true,
    extraForms: 0,
    bsso: null,
    federated: false,
    refusesElectron: false,
    obstacle: null,
    passwordUrl: null,
    onMfa: null,
  };
  private readonly flows = new Map<string, Flow>();
  /** Browsers that have signed in, by their cookie. They pass without a password. */
  private readonly remembered = new Map<string, EntraAccount>();

  get entryPoint(): string {
    return this.origin + paths.start;
  }

  readonly publicKey = async (): Promise<string> => (await sharedRsaKeys()).publicKey;

  configure(settings: Partial<EntraSettings>): void {
    Object.assign(this.settings, settings);
  }

  async answer(request: HttpRequest): Promise<HttpReply> {
    const { method, url } = request;
    if (method === "GET" && url.pathname === paths.start) return this.begin(request);
    if (method === "POST" && url.pathname === paths.credentialType) return this.credentialType(request);
    if (!Object.values<string>(paths).includes(url.pathname)) return textReply(404, "Not found");

    const form = method === "GET" ? url.searchParams : formOf(request);
    const flow = this.flows.get(form.get("ctx") ?? form.get("wctx") ?? "");
    if (this.isHeldUp(request)) return pages.bssoPage(url.pathname, Object.fromEntries(form));
    if (url.pathname === paths.password) return this.takePassword(request, form, flow);
    if (!flow || !this.isNextStep(request, form, flow)) return pages.errorPage(50089);

    if (url.pathname === paths.mfa) {
      if (form.get("otc") !== MFA_CODE) return pages.mfaPage(flow, true);
      this.settings.onMfa?.();
    }
    if (url.pathname === paths.newPassword && flow.account) flow.account.password = form.get("newpasswd") ?? "";
    return this.nextPage(flow);
  }

  answerAsFederationHost(request: HttpRequest): HttpReply {
    const flow = this.flows.get(request.url.searchParams.get("wctx") ?? "");
    if (!flow) return textReply(404, "Not found");
    if (request.method === "GET") return pages.federationPage(request.url, false);
    const form = formOf(request);
    const account = this.checkPassword(request, form.get("UserName"), form.get("Password"));
    if (!account || form.get("AuthMethod") !== "FormsAuthentication") return pages.federationPage(request.url, true);
    flow.account = account;
    return pages.federatedReturnPage(flow, this.origin);
  }

  private async begin(request: HttpRequest): Promise<HttpReply> {
    const samlRequest = readSamlRequest(request.url.searchParams);
    if (!samlRequest) return pages.errorPage(750054);
    const secrets = { ctx: newSecret(), flowToken: newSecret(), canary: newSecret(), apiCanary: newSecret() };
    const flow: Flow = { ...secrets, request: samlRequest, awaits: "", passed: new Set() };
    this.flows.set(flow.ctx, flow);
    const account = this.remembered.get(cookieOf(request, "ESTSAUTH") ?? "");
    return account ? this.conclude(flow, account) : withCookie(await this.nextPage(flow), "esctx", flow.ctx);
  }

  private isHeldUp(request: HttpRequest): boolean {
    const { bsso } = this.settings;
    const isReload = request.url.searchParams.has("sso_reload") && cookieOf(request, "SSOCOOKIEPULLED") === "1";
    return bsso !== null && request.url.pathname === paths[bsso] && !isReload;
  }

  /** Whether the request has the first page's cookie and the previous page's token. */
  private isNextStep(request: HttpRequest, form: URLSearchParams, flow: Flow): boolean {
    const token = form.get("flowToken") ?? /id="([^"]+)"/.exec(form.get("wresult") ?? "")?.[1];
    return flow.awaits === request.url.pathname && token === flow.flowToken && cookieOf(request, "esctx") === flow.ctx;
  }

  private credentialType(request: HttpRequest): HttpReply {
    const { username, originalRequest, flowToken } = jsonOf(request) ?? {};
    const flow = this.flows.get(String(originalRequest));
    if (!flow || flowToken !== flow.flowToken || request.headers.canary !== flow.apiCanary) {
      return jsonReply(400, { error: { code: 6000 } });
    }
    const query = new URLSearchParams({ username: String(username), wa: "wsignin1.0", wctx: flow.ctx });
    const FederationRedirectUrl = this.settings.federated ? `${this.federationOrigin}/adfs/ls/?${query}` : undefined;
    return jsonReply(200, {
      Username: username,
      IfExistsResult: this.settings.federated || this.accountNamed(String(username)) ? 0 : 1,
      ThrottleStatus: 0,
      Credentials: { HasPassword: true, FederationRedirectUrl },
    });
  }

  private async takePassword(request: HttpRequest, form: URLSearchParams, flow: Flow | undefined): Promise<HttpReply> {
    const username = form.get("login") ?? form.get("loginfmt");
    const account = this.checkPassword(request, username, form.get("passwd"));
    if (!flow || !this.isNextStep(request, form, flow) || form.get("canary") !== flow.canary) {
      return pages.errorPage(50089);
    }
    if (!this.accountNamed(username)) return this.signInPage(flow, 50034);
    if (this.settings.obstacle === "locked") return this.signInPage(flow, 50053);
    if (!account || this.settings.federated) return this.signInPage(flow, 50126);
    if (this.settings.obstacle === "disabled") return this.signInPage(flow, 50057);
    if (this.settings.refusesElectron && request.headers["user-agent"]?.includes("Electron"))
      return pages.errorPage(53003);
    flow.account = account;
    return this.nextPage(flow);
  }

  private checkPassword({ url }: HttpRequest, name: string | null, password: string | null): EntraAccount | undefined {
    const account = this.accountNamed(name);
    const correct = account?.password === password;
    this.passwordAttempts.push({ host: url.host, username: name ?? "", correct });
    return correct ? account : undefined;
  }

  private accountNamed(name: string | null): EntraAccount | undefined {
    return this.accounts.find(({ username }) => username.toLowerCase() === name?.toLowerCase());
  }

  private async nextPage(flow: Flow): Promise<HttpReply> {
    const isFirst = (name: string): boolean => !flow.passed.has(name) && Boolean(flow.passed.add(name));
    const { bsso, kmsi, extraForms } = this.settings;
    if (bsso === "start" && isFirst("bsso")) return pages.openingBssoPage(flow);
    if (!flow.account) return this.signInPage(flow);
    const obstacle = isFirst("obstacle") && this.obstaclePage(flow);
    if (obstacle) return obstacle;
    // One extra form comes before "Stay signed in?", the others after it.
    if (extraForms > 0 && isFirst("form 0")) return pages.extraFormPage(flow, this.origin);
    if (kmsi && isFirst("kmsi")) return pages.kmsiPage(flow);
    for (let n = 1; n < extraForms; n++) if (isFirst(`form ${n}`)) return pages.extraFormPage(flow, this.origin);
    return this.conclude(flow, flow.account);
  }

  private signInPage(flow: Flow, error?: pages.EntraErrorCode): HttpReply {
    return pages.signInPage(flow, { ...this.settings, origin: this.origin, error });
  }

  private obstaclePage(flow: Flow): HttpReply | undefined {
    const deadEnd = (code: pages.EntraErrorCode): HttpReply => {
      this.flows.delete(flow.ctx);
      return pages.errorPage(code);
    };
    switch (this.settings.obstacle) {
      case null:
        return undefined;
      case "mfa":
        return pages.mfaPage(flow);
      case "mfa-enrolment":
        return pages.enrolmentPage(flow);
      case "mfa-enrolment-skippable":
        return pages.enrolmentPage(flow, this.origin);
      case "password-expired":
        return pages.newPasswordPage(flow);
      case "consent":
        return pages.consentPage(flow);
      case "unknown-page":
        return pages.unknownPage(flow);
      case "locked":
        return deadEnd(50053);
      case "disabled":
        return deadEnd(50057);
      case "conditional-access":
        return deadEnd(53003);
      case "not-assigned":
        return deadEnd(50105);
    }
  }

  private async conclude({ ctx, request }: Flow, account: EntraAccount): Promise<HttpReply> {
    this.flows.delete(ctx);
    const browser = newSecret();
    this.remembered.set(browser, account);
    const SAMLResponse = await samlResponse(request, account, this.origin, (await sharedRsaKeys()).privateKey);
    const form = pages.selfPostingPage(request.acsUrl, { SAMLResponse, RelayState: request.relayState });
    return withCookie(form, "ESTSAUTH", browser);
  }
}
