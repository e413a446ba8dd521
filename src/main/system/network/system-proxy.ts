import { join } from "node:path";
import type { Environment } from "../environment";
import { findProgram, runProgram } from "../programs";
import { type Destination, destinationOf, isLoopback } from "./hosts";
import { bypassesProxy, type SystemProxy } from "./proxies";

/** The proxy settings of Windows or macOS. A proxy is written `host:port`. */
interface ProxySettings {
  http?: string;
  https?: string;
  /** The hosts that are reached directly: patterns with `*`, address ranges, and `<local>` for names with no dot. */
  exceptions: string[];
  /** Only PowerShell can tell the proxy: there is a PAC script, or a policy forbids reg.exe. */
  needsPowerShell?: boolean;
}

const INTERNET_SETTINGS = "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Internet Settings";
/** How long an answer is reused. `isard ui` runs for hours, and a laptop may change networks meanwhile. */
const CACHE_MS = 60_000;

/**
 * Reads the proxy of Windows or macOS without Electron. A direct connection follows the proxy in the answer, since the
 * setting stays on when a laptop leaves the school.
 */
export function readSystemProxy(environment: Environment): SystemProxy {
  const readSettings = cached(() => (environment.platform === "win32" ? windowsSettings : macSettings)(environment));
  const resolveInPowerShell = cached((url) => askPowerShell(environment, url));
  return async (address) => {
    const url = new URL(address);
    const settings = await readSettings("");
    const proxy = settings.needsPowerShell ? await resolveInPowerShell(address) : fixedProxy(settings, url);
    return proxy && URL.canParse(`http://${proxy}`) ? `PROXY ${proxy}; DIRECT` : "DIRECT";
  };
}

function cached<T>(read: (key: string) => Promise<T>): (key: string) => Promise<T> {
  const entries = new Map<string, { value: Promise<T>; expires: number }>();
  return (key) => {
    const known = entries.get(key);
    const entry = known && known.expires > Date.now() ? known : { value: read(key), expires: Date.now() + CACHE_MS };
    entries.set(key, entry);
    return entry.value;
  };
}

function fixedProxy({ http, https, exceptions }: ProxySettings, url: URL): string | undefined {
  const destination = destinationOf(url);
  if (isLoopback(destination.host) && !exceptions.includes("<-loopback>")) return undefined;
  if (exceptions.some((pattern) => isException(destination, pattern))) return undefined;
  return url.protocol === "https:" ? https : http;
}

function isException(destination: Destination, entry: string): boolean {
  const { host, port } = destination;
  if (entry === "<local>") return !/[.:]/.test(host);
  // macOS leaves out a range's trailing zeros, as in 169.254/16.
  const [, start, bits] = /^([\d.]+)\/(\d+)$/.exec(entry) ?? [];
  if (start) return bypassesProxy(destination, `${`${start}.0.0.0`.split(".", 4).join(".")}/${bits}`);
  const glob = entry.replace(/^\w+:\/\//, "").replace(/^\./, "*.");
  const pattern = new RegExp(`^${glob.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, ".*")}$`, "i");
  return pattern.test(host) || pattern.test(`${host}:${port}`);
}

async function windowsSettings(environment: Environment): Promise<ProxySettings> {
  const output = await outputOf(environment, "reg", ["query", INTERNET_SETTINGS]);
  if (output === undefined) return { exceptions: [], needsPowerShell: true };
  const value = (name: string): string =>
    new RegExp(`^ +${name} +REG_\\w+ +(.*)`, "im").exec(output)?.[1]?.trim() ?? "";
  // ProxyServer is one address for every scheme, or a list such as `http=a:80;https=b:80`.
  const servers = Number(value("ProxyEnable")) ? value("ProxyServer").split(/[;\s]+/) : [];
  const serverFor = (scheme: string): string | undefined =>
    (servers.find((entry) => entry.startsWith(`${scheme}=`)) ?? servers.find((entry) => !entry.includes("=")))?.replace(
      /^(\w+=)?(\w+:\/\/)?/,
      "",
    );
  return {
    http: serverFor("http"),
    https: serverFor("https"),
    exceptions: value("ProxyOverride").split(/[;\s]+/),
    needsPowerShell: value("AutoConfigURL") !== "",
  };
}

/** Asks .NET for a URL's proxy. It runs the PAC script, so that this program never runs code from the network. */
async function askPowerShell(environment: Environment, url: string): Promise<string | undefined> {
  // The URL becomes part of a script, so it may hold no quote.
  if (!/^[\w.:/[\]-]+$/.test(url)) return undefined;
  const script = `$url = [Uri]'${url}'; $system = [Net.WebRequest]::GetSystemWebProxy(); if (-not $system.IsBypassed($url)) { $system.GetProxy($url).Authority }`;
  return (await outputOf(environment, "powershell", ["-NoProfile", "-NonInteractive", "-Command", script]))?.trim();
}

async function macSettings(environment: Environment): Promise<ProxySettings> {
  // The settings of single interfaces follow the general ones, and are left out.
  const [output = ""] = ((await outputOf(environment, "scutil", ["--proxy"])) ?? "").split("__SCOPED__");
  const value = (name: string): string | undefined => new RegExp(`^ +${name} : (.*)`, "m").exec(output)?.[1];
  const serverFor = (scheme: string): string | undefined =>
    value(`${scheme}Enable`) === "1" ? `${value(`${scheme}Proxy`)}:${value(`${scheme}Port`) ?? 80}` : undefined;
  const listed = [...output.matchAll(/^ +\d+ : (.*)/gm)].flatMap(([, entry = ""]) => entry.split(/[,\s]+/));
  return {
    http: serverFor("HTTP"),
    https: serverFor("HTTPS"),
    exceptions: value("ExcludeSimpleHostnames") === "1" ? [...listed, "<local>"] : listed,
  };
}

/** The output of one of the system's programs. It is empty if the program is missing, and undefined if it fails. */
async function outputOf(environment: Environment, name: string, args: string[]): Promise<string | undefined> {
  const root = environment.env.SystemRoot ?? environment.env.SYSTEMROOT;
  // An editor may start `isard ssh-proxy` with a short PATH.
  const folders = root ? [join(root, "System32"), join(root, "System32", "WindowsPowerShell", "v1.0")] : ["/usr/sbin"];
  const program = await findProgram(environment, name, folders);
  if (!program) return "";
  const result = await runProgram(environment, program, args).catch(() => undefined);
  return result?.code === 0 ? result.stdout : undefined;
}
