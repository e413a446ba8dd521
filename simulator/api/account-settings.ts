import { preconditionError, ServerError, UncaughtServerError } from "../state/errors";
import { checkPassword } from "../state/password-policy";
import { vpnFile, vpnPeerOf } from "../state/vpn";
import type { RouteContext } from "./route";
import type { Json } from "./shapes/common";

export function verifyCurrentPassword({ world, user }: RouteContext, password: string): void {
  if (password === user.password) return;
  const kind = world.api === "v3" ? "forbidden" : "bad_request";
  throw new ServerError(kind, "That is not the current password", "wrong_password_entered");
}

export function changeOwnPassword({ world, user }: RouteContext, password: string): void {
  checkPassword(world, password, user);
  const kept = world.settings.passwordPolicy.old_passwords;
  const passwordHistory = kept === 0 ? [] : [...(user.passwordHistory ?? []), password].slice(-kept);
  world.users.update(user.id, { password, passwordHistory });
}

export function vpnConfig({ world, user }: RouteContext): Json {
  const peer = vpnPeerOf(world, user);
  if (!peer) throw new ServerError("not_found", "The user has no VPN data", "vpn_data_not_found");
  if (peer.privateKey === null) {
    if (world.api === "v3") throw new UncaughtServerError("The keys are false");
    throw preconditionError("vpn_peer_not_ready", "The VPN keys are not made yet");
  }
  return { kind: "file", name: "isard-vpn", ext: "conf", mime: "text/plain", content: vpnFile(world, peer) };
}
