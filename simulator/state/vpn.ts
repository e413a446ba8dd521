import { generateKeyPairSync } from "node:crypto";
import type { Database } from "./database";
import type { User, VpnPeer } from "./types";

const SERVER_PUBLIC_KEY = Buffer.alloc(32, "demo server").toString("base64");

/** New keys and the next free address. The VPN service gives both after a reset, so the address changes too. */
function newPeer(world: Database): VpnPeer {
  const host = Math.max(1, ...world.users.filter(({ vpn }) => Boolean(vpn)).map(({ vpn }) => vpn?.host ?? 1)) + 1;
  const privateKey = generateKeyPairSync("x25519").privateKey.export({ type: "pkcs8", format: "der" }).subarray(-32);
  return { host, address: `10.0.${host >> 8}.${host & 255}`, privateKey: privateKey.toString("base64") };
}

/** A user's peer, which is made on first use. It is undefined where the VPN service has never run. */
export function vpnPeerOf(world: Database, user: User): VpnPeer | undefined {
  if (!world.settings.vpn.enabled) return user.vpn;
  return user.vpn ?? world.users.update(user.id, { vpn: newPeer(world) }).vpn;
}

/** Clears a user's keys. The VPN service makes new ones a little later. */
export function resetVpnPeer(world: Database, user: User): void {
  const peer = vpnPeerOf(world, user) ?? { host: 1, address: "" };
  world.users.update(user.id, { vpn: { ...peer, privateKey: null } });
  if (!world.settings.vpn.enabled) return;
  world.timers.after(`vpn ${user.id}`, world.delays.update, () => {
    if (world.users.get(user.id)) world.users.update(user.id, { vpn: newPeer(world) });
  });
}

/** The WireGuard file of a peer. */
export function vpnFile({ settings, endpoints }: Database, { address, privateKey }: VpnPeer): string {
  const own = [`Address = ${address}`, `PrivateKey = ${privateKey}`, "MTU = 1420", settings.vpn.extraLine];
  const server = [
    `PublicKey = ${SERVER_PUBLIC_KEY}`,
    `Endpoint = ${endpoints.host}:443`,
    `AllowedIPs = ${settings.vpn.guestNetworks}`,
    "PersistentKeepalive = 25",
  ];
  return ["[Interface]", ...own, "", "[Peer]", ...server, ""].join("\n");
}
