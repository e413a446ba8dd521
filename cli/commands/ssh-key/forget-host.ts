import { defineCommand } from "../../definition";

export default defineCommand({
  name: "forget-host",
  summary: "Forget the bastion's host key, or a desktop's, after it has changed",
  arguments: {
    name: {
      usage: "[name]",
      help: "A desktop that you reach through the VPN (default: the bastion)",
      complete: "desktop",
    },
  },
  async run({ account, io, ctx }, { name }) {
    const { keys } = await account.loadGuests();
    const { host, wasKnown } = await (name === undefined
      ? keys.forgetHostKey({ confirmed: true }, ctx)
      : keys.forgetGuestHostKey({ desktop: { name } }, ctx));
    if (wasKnown) io.success(`Forgot the host key of ${host}. The next connection trusts the key that it is shown.`);
    else io.note(`No host key was known for ${host}.`);
  },
});
