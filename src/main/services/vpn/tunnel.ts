import { BlockList, isIPv4, type Socket } from "node:net";
import { IsardError, isIsardError, systemCode } from "../../../common/errors";
import type { AccountSettingsApi } from "../../isardvdi/account-settings-api";
import type { Environment } from "../../system/environment";
import { connectDirectly } from "../../system/network/dialer";
import type { Routes } from "../../system/network/routes";
import { withDeadline } from "../../system/time";
import { readWireGuardFile, type VpnSettings } from "./wireguard-file";

export interface TunnelDeps {
  settingsApi: Pick<AccountSettingsApi, "vpnConfig">;
  environment: Environment;
  routes: Routes;
}

/** The user's VPN, where it is up on this computer. */
export interface VpnTunnel {
  interfaceName: string;
  address: string;
  networks: string[];
}

/** The hardware address of an interface that has none, as a tunnel. Ethernet and Wi-Fi have one. */
const NO_MAC = "00:00:00:00:00:00";
/** An address that is reserved for documentation, so only a default route leads to it. Nothing is sent there. */
const ELSEWHERE = "192.0.2.1";
const CONNECT_SECONDS = 10;

/** Finds the user's VPN on this computer. The file is fetched each time, since a reset changes the address. */
export async function findTunnel(deps: TunnelDeps, signal?: AbortSignal): Promise<VpnTunnel | undefined> {
  const config = await deps.settingsApi.vpnConfig(signal);
  return typeof config === "string" ? undefined : matchTunnel(deps.routes, readWireGuardFile(config.text));
}

/** The interface that carries a VPN. Having its address is not enough, since 10.0.0.2 is common on other networks. */
export async function matchTunnel(
  routes: Routes,
  { addresses, networks }: Pick<VpnSettings, "addresses" | "networks">,
): Promise<VpnTunnel | undefined> {
  const address = addresses.map(withoutPrefix).find((each) => isIPv4(each));
  const [holder, ...others] = Object.entries(routes.interfaces()).flatMap(([name, entries = []]) =>
    entries.filter((entry) => entry.address === address).map((entry) => ({ name, ...entry })),
  );
  // With two holders, a source address would not tell which of them a route uses.
  if (holder?.mac !== NO_MAC || others.length > 0) return undefined;
  // An interface that carries more than the VPN's networks is another VPN, or a mobile connection.
  const mayCarryMore = !holder.internal && !contains(networks, ELSEWHERE);
  if (mayCarryMore && (await routes.sourceFor(ELSEWHERE)) === address) return undefined;
  return { interfaceName: holder.name, address: holder.address, networks };
}

/** Throws unless this computer sends packets for a guest's address into the tunnel. It sends none itself. */
export async function requireRoute(routes: Routes, tunnel: VpnTunnel, address: string): Promise<void> {
  if (contains(tunnel.networks, address) && (await routes.sourceFor(address)) === tunnel.address) return;
  throw new IsardError("vpn-not-routed", { address });
}

/** Opens a TCP connection to a guest's SSH port through the tunnel. It uses no proxy, which would be outside it. */
export async function connectToGuest(
  { routes, environment }: TunnelDeps,
  tunnel: VpnTunnel,
  { name, ip }: { name: string; ip: string },
  signal?: AbortSignal,
): Promise<Socket> {
  const destination = { host: ip, port: sshPort(environment) };
  await requireRoute(routes, tunnel, ip);
  const unreachable = (): Error => new IsardError("vpn-guest-unreachable", { name });
  const socket = await withDeadline({ seconds: CONNECT_SECONDS, signal, error: unreachable }, (limited) =>
    connectDirectly(destination, limited),
  ).catch((error: unknown) => {
    if (signal?.aborted || isIsardError(error)) throw error;
    throw systemCode(error) === "ECONNREFUSED" ? new IsardError("ssh-guest-not-listening", { name }) : unreachable();
  });
  // The route is checked again on the connection itself, since the VPN may have gone down in between.
  if (socket.localAddress === tunnel.address) return socket;
  socket.destroy();
  throw new IsardError("vpn-not-routed", { address: ip });
}

function sshPort({ env }: Environment): number {
  const value = env.ISARD_VPN_SSH_PORT || "22";
  if (!/^[1-9]\d*$/.test(value) || Number(value) > 65_535) throw new IsardError("vpn-port-invalid", { value });
  return Number(value);
}

function withoutPrefix(network: string): string {
  return network.replace(/\/.*/, "");
}

function contains(networks: string[], address: string): boolean {
  const list = new BlockList();
  for (const network of networks) {
    const [base = "", prefix = "32"] = network.split("/");
    if (isIPv4(base) && Number(prefix) <= 32) list.addSubnet(base, Number(prefix));
  }
  return isIPv4(address) && list.check(address);
}
