import { BlockList, isIP } from "node:net";
import { IsardError } from "../../../common/errors";
import type { EnvVars } from "../environment";
import { authority, type Destination, destinationOf, isLoopback, isSecure } from "./hosts";

export interface ProxyServer extends Destination {
  /** Whether the proxy itself is reached over TLS. */
  secure: boolean;
  credentials?: { username: string; password: string };
}

/** Asks the system for a URL's proxy. The answer is in PAC form: `PROXY host:port; DIRECT`. */
export type SystemProxy = (url: string) => Promise<string>;

/**
 * The proxies to try for a destination, in order: the one in the environment variables, else the system's. Undefined
 * stands for a direct connection. The list is never empty.
 */
export async function chooseProxies(
  destination: Destination,
  scheme: "http" | "https",
  env: EnvVars,
  system?: SystemProxy,
): Promise<(ProxyServer | undefined)[]> {
  if (bypassesProxy(destination, noProxyOf(env))) return [undefined];
  const named = environmentProxy(env, scheme);
  const listed = named || !system ? [named] : parseProxyList(await system(`${scheme}://${authority(destination)}/`));
  // Loopback bypasses a remote proxy, for which "localhost" would be the proxy's own computer.
  const usable = listed.filter((proxy) => !proxy || !isLoopback(destination.host) || isLoopback(proxy.host));
  return usable.length > 0 ? usable : [undefined];
}

function environmentProxy(env: EnvVars, scheme: "http" | "https"): ProxyServer | undefined {
  const names = [`${scheme}_proxy`, `${scheme.toUpperCase()}_PROXY`, "all_proxy", "ALL_PROXY"];
  const variable = names.find((name) => env[name]?.trim());
  return variable ? parseProxy(env[variable] ?? "", variable) : undefined;
}

function noProxyOf(env: EnvVars): string {
  return env.no_proxy || env.NO_PROXY || "";
}

export interface BrowserProxy extends Pick<ProxyServer, "credentials"> {
  server: string;
  bypass: string;
}

/** HTTPS_PROXY and NO_PROXY in Chromium's terms. Undefined means the system's settings. */
export function browserProxy(env: EnvVars): BrowserProxy | undefined {
  const proxy = environmentProxy(env, "https");
  if (!proxy) return undefined;
  const exempt = noProxyOf(env)
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((entry) => entry.replace(/^\*?\./, ""))
    .flatMap((entry) => (/^[a-z]/i.test(entry) ? [entry, `.${entry}`] : [entry]));
  const bypass = [...(isLoopback(proxy.host) ? ["<-loopback>"] : []), ...exempt].join(",");
  return { server: `${proxy.secure ? "https" : "http"}://${authority(proxy)}`, bypass, credentials: proxy.credentials };
}

function parseProxy(value: string, variable: string): ProxyServer {
  // The credentials are cut off first, since a URL parser ends the host at the `\` of `DOMAIN\user` or at a `#`.
  const [, scheme = "http://", username, password = "", address] =
    /^(\w+:\/\/)?(?:([^:]*)(?::(.*))?@)?([^@]*)$/s.exec(value.trim()) ?? [];
  let url: URL;
  try {
    url = new URL(scheme + (address ?? ""));
  } catch {
    throw new IsardError("proxy-invalid", { variable });
  }
  if (url.protocol !== "http:" && url.protocol !== "https:") throw new IsardError("proxy-invalid", { variable });
  const credentials = username ? { username: decode(username), password: decode(password) } : undefined;
  return { ...destinationOf(url), secure: isSecure(url), credentials };
}

/** Percent-decodes a text. One that cannot be decoded is kept, since a password may hold a bare `%`. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The entries of a PAC answer, without its SOCKS proxies. */
function parseProxyList(list: string): (ProxyServer | undefined)[] {
  return list.split(";").flatMap((entry) => {
    const [kind, address] = entry.trim().split(/\s+/);
    if (kind === "DIRECT") return [undefined];
    if (kind !== "PROXY" && kind !== "HTTPS") return [];
    return [parseProxy(`${kind === "HTTPS" ? "https" : "http"}://${address}`, "PAC")];
  });
}

/** Whether NO_PROXY lists a destination. It takes `*`, domains, addresses and ranges as curl does, and a port. */
export function bypassesProxy(destination: Destination, noProxy: string): boolean {
  return noProxy
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => entry !== "" && matches(destination, entry));
}

function matches({ host, port }: Destination, entry: string): boolean {
  if (entry === "*") return true;
  const [, bracketed, plain, onlyPort] = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/.exec(entry) ?? [];
  if (onlyPort && Number(onlyPort) !== port) return false;
  const pattern = bracketed ?? plain ?? entry;
  if (isIP(host)) return inRange(host, pattern);
  const name = host.toLowerCase().replace(/\.$/, "");
  const suffix = pattern.replace(/^\*?\.|\.$/g, "");
  return name === suffix || name.endsWith(`.${suffix}`);
}

function inRange(address: string, range: string): boolean {
  const [base = "", bits] = range.split("/");
  if (isIP(base) !== isIP(address)) return false;
  const [family, width] = isIP(address) === 6 ? (["ipv6", 128] as const) : (["ipv4", 32] as const);
  if (bits !== undefined && (!/^\d+$/.test(bits) || Number(bits) > width)) return false;
  const list = new BlockList();
  list.addSubnet(base, Number(bits ?? width), family);
  return list.check(address, family);
}
