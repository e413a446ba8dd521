import { defineCommand } from "../../definition";

export default defineCommand({
  name: "forget-host",
  summary: "Forget the bastion's host key, after the administrator has changed it",
  async run({ account, io }) {
    const address = await (await account.loadGuests()).targets.address();
    if (await (await account.loadGuests()).knownHosts.forget(address)) {
      io.success(`Forgot the host key of ${address.host}. The next connection trusts the key that it is shown.`);
    } else {
      io.note(`No host key was known for ${address.host}.`);
    }
  },
});
