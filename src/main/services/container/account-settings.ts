import { connectAccountSettingsApi } from "../../isardvdi/account-settings-api";
import { accountSettingsActions } from "../account-settings/actions";
import { type BoundActions, bindActions } from "../operations/bind-actions";
import { vpnActions } from "../vpn/actions";
import type { ServerServices } from "./server";

/** The user's own password, e-mail address, API key and VPN. */
export type AccountSettings = BoundActions<typeof accountSettingsActions> & { vpn: BoundActions<typeof vpnActions> };

export function createAccountSettings(server: ServerServices): AccountSettings {
  const settingsApi = connectAccountSettingsApi(server.transport);
  const deps = { ...server, environment: server.frontEnd.environment, settingsApi };
  return { ...bindActions(deps, accountSettingsActions), vpn: bindActions(deps, vpnActions) };
}
