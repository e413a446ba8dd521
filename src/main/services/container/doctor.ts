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
    const { session, api, loadGuests } = await openAccount();
    return { session, api, bastionAddress: async () => (await loadGuests()).bastionAddress() };
  };
  return new Doctor({ ...base, environment, log, readSshKey: () => identities.existing(), openServer, openConnector });
}
