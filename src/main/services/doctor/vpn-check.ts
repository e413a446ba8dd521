import { isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { DesktopApi } from "../../isardvdi/api";
import { connectToGuest, findTunnel, type TunnelDeps } from "../vpn/tunnel";
import { type Finding, ok, skipped, warning } from "./finding";

/** Checks that SSH can reach the user's desktops through their VPN. It sends no password, and starts no desktop. */
export async function checkVpn(
  deps: TunnelDeps & { api: Pick<DesktopApi, "desktops"> },
  signal?: AbortSignal,
): Promise<Finding> {
  const tunnel = await findTunnel(deps, signal);
  if (!tunnel) return warning(msg("doctor-vpn-down"), msg("doctor-vpn-fix"));
  const { interfaceName } = tunnel;
  const { name, ip } = (await deps.api.desktops(signal)).find((desktop) => desktop.ip) ?? {};
  if (!name || !ip) return skipped(msg("doctor-vpn-untried", { interfaceName }));
  try {
    (await connectToGuest(deps, tunnel, { name, ip }, signal)).destroy();
  } catch (error) {
    // A refusal comes from the guest, so the VPN works.
    if (!isIsardError(error, "ssh-guest-not-listening")) throw error;
  }
  return ok(msg("doctor-vpn", { interfaceName, name }));
}
