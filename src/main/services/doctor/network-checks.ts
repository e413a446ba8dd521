import { toIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { clockOffsetOf } from "../../isardvdi/auth/tokens";
import { detectGeneration } from "../../isardvdi/detect";
import type { Connector } from "../../system/network/connector";
import { authority, destinationOf, isSecure } from "../../system/network/hosts";
import type { Profile, Profiles } from "../account/profiles";
import { type Finding, failed, ok, skipped, warning } from "./finding";

export type NetworkFindings = Record<"server" | "generation" | "certificate" | "proxy" | "clock", Finding>;

export interface NetworkContext {
  profile: Profile;
  profiles: Profiles;
  connector: Connector;
}

const RELEASES = { v3: "16", v4: "17" } as const;
const CERTIFICATE_NOTICE_MS = 7 * 24 * 3600 * 1000;
const CLOCK_TOLERANCE_MS = 120_000;

export function networkNotChecked(): NetworkFindings {
  const none = skipped(msg("doctor-needs-server"));
  return { server: none, generation: none, certificate: none, proxy: none, clock: none };
}

/**
 * Checks the proxy, the certificate, the server and the clock. A failure is reported on the check that caused it, and
 * the later ones are skipped.
 */
export async function checkNetwork(network: NetworkContext, signal: AbortSignal): Promise<NetworkFindings> {
  const { connector, profile } = network;
  const url = new URL(profile.origin);
  const found = networkNotChecked();
  try {
    found.proxy = await checkProxy(connector, url);
    found.certificate = await checkCertificate(connector, url, signal);
    const asked = Date.now();
    const { headers } = await connector.request({ url: `${url.origin}/api/v4/`, repeatable: true, signal });
    found.server = ok(msg("doctor-server", { host: url.host, milliseconds: Date.now() - asked }));
    // The proxy is read again, since the connection may have fallen back to a later entry of the system's list.
    found.proxy = await checkProxy(connector, url);
    found.clock = checkClock(clockOffsetOf(headers));
  } catch (thrown) {
    const { code } = toIsardError(thrown);
    if (/^proxy-(?!cannot-reach)/.test(code)) return { ...found, proxy: failed(thrown) };
    if (!/^(certificate|tls)-/.test(code)) return { ...found, server: failed(thrown) };
    return { ...found, server: ok(msg("doctor-server-connects", { host: url.host })), certificate: failed(thrown) };
  }
  return { ...found, generation: await checkGeneration(network, signal).catch(failed) };
}

async function checkProxy(connector: Connector, url: URL): Promise<Finding> {
  const proxy = await connector.proxyFor(destinationOf(url));
  return ok(proxy ? msg("doctor-proxy", { proxy: authority(proxy) }) : msg("doctor-proxy-none"));
}

async function checkCertificate(connector: Connector, url: URL, signal: AbortSignal): Promise<Finding> {
  if (!isSecure(url)) return skipped(msg("doctor-certificate-none"));
  const socket = await connector.tlsSocket(destinationOf(url), signal);
  const { issuer, valid_to: validTo } = socket.getPeerCertificate();
  socket.destroy();
  if (!socket.authorized) return ok(msg("doctor-certificate-pinned"));
  const end = new Date(validTo);
  const until = end.toISOString().slice(0, 10);
  if (end.getTime() - Date.now() < CERTIFICATE_NOTICE_MS) {
    return warning(msg("doctor-certificate-ending", { until }), msg("doctor-certificate-ending-fix"));
  }
  // The issuer is shown, since its name reveals a school filter that intercepts HTTPS.
  return ok(msg("doctor-certificate", { issuer: String(issuer?.O ?? issuer?.CN ?? "?"), until }));
}

async function checkGeneration(
  { connector, profile, profiles }: NetworkContext,
  signal: AbortSignal,
): Promise<Finding> {
  const api = await detectGeneration(connector, profile.origin, signal);
  if (profile.generation && profile.generation !== api) await profiles.saveGeneration(profile, api);
  return ok(msg("doctor-generation", { release: RELEASES[api], api }));
}

/**
 * Checks this computer's clock against the server's. A wrong one is only a warning: it breaks certificates and
 * Microsoft's sign-in, but not sessions.
 */
function checkClock(serverAheadMs: number | undefined): Finding {
  if (serverAheadMs === undefined) return skipped(msg("doctor-clock-unknown"));
  if (Math.abs(serverAheadMs) < CLOCK_TOLERANCE_MS) return ok(msg("doctor-clock"));
  const minutes = Math.round(Math.abs(serverAheadMs) / 60_000);
  return warning(
    msg(serverAheadMs > 0 ? "doctor-clock-behind" : "doctor-clock-ahead", { minutes }),
    msg("doctor-clock-fix"),
  );
}
