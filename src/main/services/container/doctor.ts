import { connectAccountSettingsApi } from "../../isardvdi/account-settings-api";
import { systemRoutes } from "../../system/network/routes";
import { Doctor, type DoctorDeps } from "../doctor/doctor";
import { SshIdentities } from "../guests/ssh/keys/identities";
import type { Account } from "./account";
import type { BaseServices } from "./base";

export function createDoctor(
  base: BaseServices,
  { openAccount, openConnector }: { openAccount(): Promise<Account> } & Pick<DoctorDeps, "openConnector">,
): Doctor {
  const { environment, prompter, log } = base.frontEnd;
  const identities = new SshIdentities(environment, base.storage, (notice) => prompter.notify(notice));
  const openServer: DoctorDeps["openServer"] = async () => {
    const { session, api, transport, loadGuests } = await openAccount();
    const settingsApi = connectAccountSettingsApi(transport);
    return { session, api, settingsApi, bastionAddress: async () => (await loadGuests()).bastionAddress() };
  };
  return new Doctor({
    ...base,
    environment,
    log,
    routes: systemRoutes,
    readSshKey: () => identities.existing(),
    openServer,
    openConnector,
  });
}
