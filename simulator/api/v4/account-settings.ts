import * as z from "zod/mini";
import { resetVpnPeer } from "../../state/vpn";
import { changeOwnPassword, verifyCurrentPassword, vpnConfig } from "../account-settings";
import { bodyOf } from "../input";
import { type ApiRoute, forUser } from "../route";
import { noContent } from "./replies";

export const accountSettingsRoutes: ApiRoute[] = [
  forUser("GET /item/user/get-password-policy", ({ world }) => world.settings.passwordPolicy),
  forUser("PUT /item/user/set-password", (call) => {
    const body = bodyOf(call, z.object({ current_password: z.string(), password: z.string() }));
    verifyCurrentPassword(call, body.current_password);
    changeOwnPassword(call, body.password);
    return { id: call.user.id };
  }),
  forUser("PUT /item/user/set-email", (call) => {
    const { email } = bodyOf(call, z.object({ email: z.string() }));
    return { id: call.world.users.update(call.user.id, { email }).id };
  }),
  forUser("GET /item/user/vpn/config", vpnConfig),
  forUser("PUT /item/user/reset-vpn", ({ world, user }) => {
    resetVpnPeer(world, user);
    return noContent();
  }),
];
