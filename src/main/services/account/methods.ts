import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Credentials } from "../../isardvdi/auth/auth-api";
import type { OperationContext } from "../operations/operation-context";
import { hostOf } from "./address";
import { type EnvCredentials, isComplete } from "./credentials";
import type { Profile, SignInMethod } from "./profiles";

const GENCAT_DOMAIN = "@edu.gencat.cat";

export interface MethodOptions {
  profile: Profile;
  /** The login providers that the category offers, as the server names them. */
  providers: string[];
  fromEnv: EnvCredentials;
  wanted: SignInMethod | undefined;
}

/**
 * Chooses the sign-in method: the one asked for, else one with credentials, else the last one used, else the user's
 * choice.
 */
export async function chooseMethod(options: MethodOptions, { prompter }: OperationContext): Promise<SignInMethod> {
  const { profile, providers, fromEnv, wanted } = options;
  const host = hostOf(profile.origin);
  const offered = (["form", "saml"] as const).filter((method) => providers.includes(method));
  const notOffered = (method: string): IsardError =>
    new IsardError("method-not-offered", { host, method, offered: providers.join(", ") || "-" });
  if (wanted && wanted !== "browser" && !offered.includes(wanted)) throw notOffered(wanted);
  if (wanted) return wanted;

  const complete = offered.filter((method) => isComplete(fromEnv[method]));
  const ready = complete.length > 0 ? complete : offered.filter((method) => fromEnv[method].username);
  const known = ready.find((method) => method === profile.method) ?? ready[0];
  if (known) return known;
  if (!prompter?.canAsk) {
    const misplaced = (["form", "saml"] as const).find((method) => isComplete(fromEnv[method]));
    throw misplaced ? notOffered(misplaced) : new IsardError("credentials-missing", { host });
  }
  const choices: SignInMethod[] = providers.every((name) => name === "form") ? offered : [...offered, "browser"];
  const last = choices.find((method) => method === profile.method);
  if (last || choices.length < 2) return last ?? choices[0] ?? "browser";
  if (providers.every((name) => name === "saml")) return "saml";
  return prompter.choose(
    msg("ask-method", { host }),
    choices.map((method) => ({ value: method, label: msg(`method-${method}`) })),
  );
}

/** Completes the credentials, asking for whatever is missing. */
export async function askCredentials(
  method: "form" | "saml",
  given: Partial<Credentials>,
  { origin }: Profile,
  { prompter }: OperationContext,
): Promise<Credentials> {
  const host = hostOf(origin);
  let { username, password } = given;
  if (prompter?.canAsk) {
    if (!username && method === "saml") prompter.notify(msg("gencat-domain-hint", { domain: GENCAT_DOMAIN }));
    while (!username) username = (await prompter.text(msg("ask-username", { host }))).trim();
    while (!password) password = await prompter.secret(msg("ask-password", { username }));
  }
  if (!username || !password) throw new IsardError("credentials-missing", { host });
  return { username: method === "saml" && !username.includes("@") ? username + GENCAT_DOMAIN : username, password };
}

/** Offers a browser after a failed login that one could help with. It returns true if the user accepts. */
export async function offerBrowser(error: unknown, { prompter }: OperationContext): Promise<boolean> {
  const couldHelp = isIsardError(
    error,
    "entra-mfa",
    "entra-mfa-enrol",
    "entra-consent",
    "entra-password-expired",
    "entra-conditional-access",
    "entra-unknown-page",
    "provider-needs-browser",
    "password-withheld",
  );
  if (!couldHelp || !prompter?.canAsk) return false;
  const details = [msg("browser-reason", { reason: error.message })];
  return prompter.confirm(msg("ask-browser"), { default: true, details });
}
