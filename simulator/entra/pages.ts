import { randomBytes } from "node:crypto";
import { alert, escapeHtml, hiddenInputs, page } from "../http/html";
import { type HttpReply, htmlReply } from "../http/reply";
import { type Flow, MFA_CODE } from "./types";

const TENANT = "11111111-2222-4333-8444-555555555555";

export const paths = {
  start: `/${TENANT}/saml2`,
  credentialType: "/common/GetCredentialType",
  password: `/${TENANT}/login`,
  federated: "/login.srf",
  mfa: "/common/SAS/ProcessAuth",
  newPassword: "/common/SSPR/End",
  /** Where a page that only needs a click posts to. */
  onward: "/common/resume",
  kmsi: "/kmsi",
} as const;

const errors = {
  50034: "This account does not exist.",
  50053: "This account is locked.",
  50057: "This account is disabled.",
  50089: "This sign-in has expired. Start again.",
  50105: "This account is not assigned to the application.",
  50126: "The account or the password is wrong.",
  53003: "An access policy blocks this sign-in.",
  750054: "The address holds no SAML request.",
} as const;

export type EntraErrorCode = keyof typeof errors;

type Config = Record<string, unknown>;

const escapeScript = (json: string): string => json.replaceAll("<", "\\u003c").replaceAll("&", "\\u0026");

/**
 * The real pages draw their forms with script, so a client without a browser finds none. These do the same, and
 * carry more script on the line of `$Config`.
 */
function configPage(pgid: string, title: string, config: Config, content: string, script = ""): HttpReply {
  const json = escapeScript(JSON.stringify({ ...config, pgid }));
  const head = `<meta name="PageID" content="${pgid}" /><script type="text/javascript">//<![CDATA[
$Config=${json};window.$Loaded={"at":0};
//]]></script>`;
  const draw = `document.getElementById("content").innerHTML=${escapeScript(JSON.stringify(content))};${script}`;
  return htmlReply(200, page(title, `<div id="content"></div><script>${draw}</script>`, head));
}

export const newSecret = (): string => randomBytes(24).toString("base64");

/** Makes `path` the flow's next step, and returns the fields that must come with it. */
function awaitStep(flow: Flow, path: string): Record<string, string> {
  flow.awaits = path;
  flow.flowToken = newSecret();
  return { ctx: flow.ctx, flowToken: flow.flowToken, canary: flow.canary };
}

interface Step {
  pgid: string;
  title: string;
  path: string;
  controls: string;
  /** If this is a function, it is called once the page's flow token is known. */
  config?: Config | (() => Config);
  script?: string;
}

function stepPage(flow: Flow, { pgid, title, path, controls, config, script }: Step): HttpReply {
  const fields = hiddenInputs(awaitStep(flow, path));
  const { flowToken: sFT, ctx: sCtx, canary, apiCanary } = flow;
  const ids = { sessionId: TENANT, correlationId: TENANT, hpgid: 1104, hpgact: 1900 };
  const own = typeof config === "function" ? config() : config;
  const all = { sFT, sFTName: "flowToken", sCtx, canary, apiCanary, ...ids, urlPost: path, ...own };
  const form = `<form method="post" action="${escapeHtml(all.urlPost)}">${fields}${controls}</form>`;
  return configPage(pgid, title, all, form, script);
}

const button = (label: string): string => `<button id="idSIButton9">${label}</button>`;
const field = (label: string, name: string, type = "text", value = ""): string =>
  `<label>${label} <input name="${name}" type="${type}" value="${escapeHtml(value)}"></label>`;

const askWhereToSignIn = `document.forms[0].onsubmit = async (event) => {
  event.preventDefault();
  const reply = await fetch($Config.urlGetCredentialType, { method: "POST", headers: { canary: $Config.apiCanary },
    body: JSON.stringify({ username: event.target.loginfmt.value, originalRequest: $Config.sCtx, flowToken: $Config.sFT }) });
  location.href = (await reply.json()).Credentials.FederationRedirectUrl;
};`;

interface SignIn {
  origin: string;
  federated: boolean;
  passwordUrl: string | null;
  error?: EntraErrorCode;
}

export function signInPage(flow: Flow, { origin, federated, passwordUrl, error }: SignIn): HttpReply {
  const rest = federated ? button("Next") : field("Password", "passwd", "password") + button("Sign in");
  return stepPage(flow, {
    pgid: "ConvergedSignIn",
    title: "Sign in to your account",
    path: paths.password,
    controls: (error ? alert(errors[error]) : "") + field("Email", "loginfmt") + rest,
    config: {
      // 50058 only says that nobody is signed in yet.
      sErrorCode: String(error ?? 50058),
      sErrTxt: "",
      urlGetCredentialType: `${origin}${paths.credentialType}?mkt=en-US`,
      urlPost: passwordUrl ?? paths.password,
    },
    script: federated ? askWhereToSignIn : "",
  });
}

export function errorPage(code: EntraErrorCode): HttpReply {
  const message = `AADSTS${code}: ${errors[code]}`;
  const config = { iErrorCode: code, sErrorCode: String(code), strServiceExceptionMessage: message };
  return configPage("ConvergedError", "We could not sign you in", config, alert(message));
}

/** The `BssoInterrupt` page. It returns the request's fields, HTML-escaped; only its script marks the second try. */
export function bssoPage(path: string, fields: Record<string, string>): HttpReply {
  const form = `<form method="post" action="${path}?sso_reload=true">${hiddenInputs(fields)}</form>`;
  const oPostParams = Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, escapeHtml(value)]));
  const script = 'document.cookie="SSOCOOKIEPULLED=1; Path=/";document.forms[0].submit();';
  return configPage("BssoInterrupt", "Redirecting", { urlPost: path, oPostParams }, form, script);
}

export function openingBssoPage(flow: Flow): HttpReply {
  return bssoPage(paths.start, awaitStep(flow, paths.start));
}

export function kmsiPage(flow: Flow): HttpReply {
  const controls = `<button id="idBtn_Back" name="LoginOptions" value="3">No</button>
<button id="idSIButton9" name="LoginOptions" value="1">Yes</button>`;
  return stepPage(flow, { pgid: "KmsiInterrupt", title: "Stay signed in?", path: paths.kmsi, controls });
}

export function mfaPage(flow: Flow, afterWrongCode = false): HttpReply {
  const hint = afterWrongCode ? alert("That code is wrong.") : `<p>In this demo the code is ${MFA_CODE}.</p>`;
  return stepPage(flow, {
    pgid: "ConvergedTFA",
    title: "Enter code",
    path: paths.mfa,
    controls: hint + field("Code", "otc") + button("Verify"),
    config: { arrUserProofs: [{ authMethodId: "PhoneAppOTP", isDefault: true, display: "+XX XXXXXXX00" }] },
  });
}

/** The MFA enrolment page. With `skipOrigin`, it has a link that postpones the enrolment. */
export function enrolmentPage(flow: Flow, skipOrigin?: string): HttpReply {
  const skipUrl = (): string =>
    `${skipOrigin}${paths.onward}?${new URLSearchParams({ ctx: flow.ctx, flowToken: flow.flowToken })}`;
  return stepPage(flow, {
    pgid: "ConvergedProofUpRedirect",
    title: "More information required",
    path: paths.onward,
    controls: button("Next"),
    config: () => ({ sErrorCode: "50072", urlSkipMfaRegistration: skipOrigin && skipUrl() }),
  });
}

export function newPasswordPage(flow: Flow): HttpReply {
  return stepPage(flow, {
    pgid: "ConvergedChangePassword",
    title: "Update your password",
    path: paths.newPassword,
    controls: field("New password", "newpasswd", "password") + button("Sign in"),
    config: { sErrorCode: "50055" },
  });
}

export function consentPage(flow: Flow): HttpReply {
  const step = { pgid: "ConvergedConsent", title: "Permissions requested", controls: button("Accept") };
  return stepPage(flow, { ...step, path: paths.onward, config: { sErrorCode: "65001" } });
}

/** A page with an invented name. It stands for a page that Microsoft adds in future. */
export function unknownPage(flow: Flow): HttpReply {
  const step = { pgid: "ConvergedNewTerms", title: "Terms of use", controls: button("Accept") };
  return stepPage(flow, { ...step, path: paths.onward, config: { sErrorCode: "50158" } });
}

export function selfPostingPage(action: string, fields: Record<string, string>): HttpReply {
  const form = `<form method="POST" name="hiddenform" action="${escapeHtml(action)}">${hiddenInputs(fields)}`;
  const fallback = `<noscript><input type="submit" value="Submit" /></noscript>`;
  const script = "<script>document.forms[0].submit();</script>";
  return htmlReply(
    200,
    `<html><head><title>Working...</title></head><body>${form}${fallback}</form>${script}</body></html>`,
  );
}

export function extraFormPage(flow: Flow, origin: string): HttpReply {
  return selfPostingPage(origin + paths.onward, awaitStep(flow, paths.onward));
}

/** The form that leads from the federation host back to the provider. */
export function federatedReturnPage(flow: Flow, origin: string): HttpReply {
  const wresult = `<t:RequestSecurityTokenResponse id="${awaitStep(flow, paths.federated).flowToken}"/>`;
  return selfPostingPage(origin + paths.federated, { wa: "wsignin1.0", wresult, wctx: flow.ctx });
}

/** The federation host's sign-in page. Unlike the provider's own pages, it is a plain form. */
export function federationPage(url: URL, failed: boolean): HttpReply {
  const error = failed ? `<p role="alert"><span id="errorText">The user ID or the password is wrong.</span></p>` : "";
  const form = `<form method="post" id="loginForm" action="${escapeHtml(url.pathname + url.search)}">${error}
${field("Email", "UserName", "text", url.searchParams.get("username") ?? "")}${field("Password", "Password", "password")}
${hiddenInputs({ AuthMethod: "FormsAuthentication" })}<button id="submitButton">Sign in</button></form>`;
  return htmlReply(200, page("Sign in at your school", form));
}
