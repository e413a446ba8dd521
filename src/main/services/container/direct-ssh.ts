import { connectAccountSettingsApi } from "../../isardvdi/account-settings-api";
import { systemRoutes } from "../../system/network/routes";
import { DirectSsh, type DirectSshDeps } from "../guests/ssh/direct/direct-ssh";
import type { ServerServices } from "./server";

export function createDirectSsh(
  { api, transport, frontEnd: { environment } }: ServerServices,
  sshServices: Pick<DirectSshDeps, "accessProvider" | "knownHosts">,
): DirectSsh {
  const settingsApi = connectAccountSettingsApi(transport);
  return new DirectSsh({ ...sshServices, api, settingsApi, environment, routes: systemRoutes });
}
