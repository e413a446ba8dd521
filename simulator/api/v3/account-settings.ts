import * as z from "zod/mini";
import { UncaughtServerError } from "../../state/errors";
import { resetVpnPeer } from "../../state/vpn";
import { changeOwnPassword, verifyCurrentPassword, vpnConfig } from "../account-settings";
import { bodyOf } from "../input";
import { type ApiRoute, forUser, type RouteContext } from "../route";

const userChange = z.partial(z.object({ current_password: z.string(), password: z.string(), email: z.string() }));

function updateUser(call: RouteContext): void {
  const { world, sessions, user } = call;
  const { current_password: current, password, email } = bodyOf(call, userChange);
  if (password) {
    if (current === undefined) throw new UncaughtServerError("current_password is missing");
    verifyCurrentPassword(call, current);
  }
  // The session ends before the policy is checked, and so also when the new password is refused.
  sessions.revoke(user.id);
  if (password) changeOwnPassword(call, password);
  if (email !== undefined) world.users.update(user.id, { email });
}

export const accountSettingsRoutes: ApiRoute[] = [
  forUser("GET /user/password-policy", ({ world }) => world.settings.passwordPolicy),
  forUser("PUT /user", updateUser),
  forUser("GET /user/vpn/config", vpnConfig),
  forUser("PUT /user/reset-vpn", ({ world, user }) => resetVpnPeer(world, user)),
];
