import { IsardError } from "../../../common/errors";
import { type JsonObject, optionalString, parseObject } from "../json";

/** The JSON after `$Config=`. Script may follow it on the same line, so it ends where its braces close. */
export function entraConfig(html: string): JsonObject | undefined {
  const start = /\$Config\s*=\s*(?=\{)/.exec(html);
  if (!start) return undefined;
  const from = start.index + start[0].length;
  let depth = 0;
  let inString = false;
  for (let at = from; at < html.length; at++) {
    const character = html[at];
    if (inString && character === "\\") at++;
    else if (character === '"') inString = !inString;
    else if (!inString && character === "{") depth++;
    else if (!inString && character === "}" && --depth === 0) return parseObject(html.slice(from, at + 1));
  }
  return undefined;
}

export function pageName(config: JsonObject, html: string): string {
  return optionalString(config.pgid) ?? /<meta\s+name="PageID"\s+content="(\w+)"/i.exec(html)?.[1] ?? "";
}

/** The error number for "nobody is signed in yet", which the first page always reports. */
const NO_SESSION = "50058";

export function errorNumber(config: JsonObject, html: string): string | undefined {
  const stated = String(config.sErrorCode || config.iErrorCode || "");
  const number = /^\d+$/.test(stated)
    ? stated
    : /AADSTS(\d+)/.exec(String(config.strServiceExceptionMessage ?? html))?.[1];
  return number === NO_SESSION ? undefined : number;
}

const CAUSES = [
  ["entra-wrong-password", ["50126", "50056"]],
  ["entra-no-account", ["50034"]],
  ["entra-locked", ["50053"]],
  ["entra-disabled", ["50057"]],
  ["entra-password-expired", ["50055", "50144", "ConvergedChangePassword"]],
  ["entra-mfa", ["50074", "50076", "ConvergedTFA"]],
  ["entra-mfa-enrol", ["50072", "50079", "ConvergedProofUpRedirect"]],
  ["entra-not-assigned", ["50105"]],
  ["entra-conditional-access", ["53003", "53000", "53001", "53002", "50005"]],
  ["entra-consent", ["65001", "ConvergedConsent"]],
] as const;

/** The error for an Entra ID page that stops the sign-in, chosen by its error number or else by the page's name. */
export function entraError(page: string, number: string | undefined): IsardError {
  const by = (key: string | undefined): (typeof CAUSES)[number] | undefined =>
    CAUSES.find(([, keys]) => keys.some((known) => known === key));
  const [code = "entra-unknown-page", keys] = by(number) ?? by(page) ?? [];
  const shown = number ?? keys?.[0];
  const name = page.slice(0, 60) || "?";
  if (code === "entra-unknown-page") return new IsardError(code, { code: shown ? `${name}, AADSTS${shown}` : name });
  return new IsardError(code, { code: `AADSTS${shown}` });
}
