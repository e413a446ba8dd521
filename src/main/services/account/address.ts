import { IsardError } from "../../../common/errors";
import { isLoopback } from "../../system/network/hosts";

export const GENCAT_ORIGIN = "https://elmeuescriptori.gestioeducativa.gencat.cat";

export interface Address {
  origin: string;
  /** The category in a trailing `/login/<category>`. */
  category?: string;
}

/**
 * Parses a server's address as users type or paste it. Plain http becomes https except on loopback, since a password
 * will be sent there.
 */
export function parseAddress(typed: string): Address {
  const text = typed.trim().replace(/^["'<](.*)["'>]$/, "$1");
  const [, scheme = "https", host = "", path = ""] = /^(?:([a-z][\w+.-]*):\/\/)?([^/?#]*)([^?#]*)/i.exec(text) ?? [];
  const isBareIpv6 = /^[\da-f.]*(:[\da-f.]*){2,}$/i.test(host);
  try {
    if (!/^https?$/i.test(scheme) || /[@\s\\]/.test(host)) throw new TypeError("not a plain web address");
    const url = new URL(`${scheme}://${isBareIpv6 ? `[${host}]` : host}`);
    if (!isLoopback(url.hostname)) url.protocol = "https:";
    const category = /^\/login\/(?:(?:all|form|local|ldap|saml|google)\/)?([^/]+)\/?$/i.exec(path)?.[1];
    return { origin: url.origin, category: category && decodeURIComponent(category) };
  } catch {
    throw new IsardError("address-invalid", { address: text.replace(/[^/]*@/, "").slice(0, 200) });
  }
}

export function hostOf(origin: string): string {
  return new URL(origin).host;
}
