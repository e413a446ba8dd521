import { IsardError } from "../../../common/errors";

/** The parts of a WireGuard file that are not secret. */
export interface VpnSettings {
  /** This computer's addresses in the tunnel, each with or without a prefix length. */
  addresses: string[];
  /** The networks that the tunnel carries. */
  networks: string[];
  endpoint: string;
}

const KEY = /^[A-Za-z\d+/]{43}=$/;
const NUMBER = /^\d{1,5}$/;
const NETWORKS = /^[\da-f.:]+(\/\d{1,3})?( *, *[\da-f.:]+(\/\d{1,3})?)*$/i;

/**
 * The settings that a user's file may have, by section, with the form of their values. Any other is refused, since
 * wg-quick runs hooks such as PostUp as root, and DNS and Table would redirect this computer's other traffic.
 */
const ALLOWED = new Map([
  ["[interface] address", NETWORKS],
  ["[interface] privatekey", KEY],
  ["[interface] mtu", NUMBER],
  ["[peer] publickey", KEY],
  ["[peer] endpoint", /^(\w[\w.-]*|\[[\da-f:.]+\]):\d{1,5}$/i],
  ["[peer] allowedips", NETWORKS],
  ["[peer] persistentkeepalive", NUMBER],
]);

/** Checks a WireGuard file, and reads it as wg-quick does: in any letter case, with `#` starting a comment anywhere. */
export function readWireGuardFile(text: string): VpnSettings {
  const values = new Map<string, string[]>();
  let section = "";
  for (const [index, raw] of text.split(/\r?\n/).entries()) {
    const line = raw.replace(/#.*/s, "").trim();
    const [, key = "", value = ""] = /^([a-z]{1,20})\s*=\s*(.*)$/i.exec(line) ?? [];
    // The error names only the setting, since a value can be the private key.
    const refusal = (): Error => new IsardError("vpn-file-refused", { line: index + 1, setting: key || "?" });
    // Programs disagree on whether a control character ends a line, so one could hide a hook in a comment.
    if (/[^\t -~]/.test(raw)) throw refusal();
    if (line === "") continue;
    if (/^\[(interface|peer)\]$/i.test(line)) {
      section = line.toLowerCase();
      continue;
    }
    const name = key.toLowerCase();
    if (!ALLOWED.get(`${section} ${name}`)?.test(value)) throw refusal();
    values.set(name, [...(values.get(name) ?? []), ...value.split(/ *, */)]);
  }
  const required = (setting: string): string[] => {
    const found = values.get(setting.toLowerCase());
    if (!found) throw new IsardError("vpn-file-incomplete", { setting });
    return found;
  };
  required("PrivateKey");
  required("PublicKey");
  return { addresses: required("Address"), networks: required("AllowedIPs"), endpoint: required("Endpoint").join() };
}
