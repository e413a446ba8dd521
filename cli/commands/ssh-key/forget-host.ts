import { defineCommand } from "../../definition";

export default defineCommand({
  name: "forget-host",
  summary: "Forget the bastion's host key, after the administrator has changed it",
  async run({ services, io }) {
    const address = await (await services.sshTargets()).address();
    if (await (await services.sshKnownHosts()).forget(address)) {
      io.success(`Forgot the host key of ${address.host}. The next connection trusts the key that it is shown.`);
    } else {
      io.note(`No host key was known for ${address.host}.`);
    }
  },
});
