import { defineCommand } from "../../definition";

export default defineCommand({
  name: "forget-host",
  summary: "Forget the bastion's host key, after the administrator has changed it",
  async run({ account, io, ctx }) {
    const { host, wasKnown } = await (await account.loadGuests()).keys.forgetHostKey({ confirmed: true }, ctx);
    if (wasKnown) io.success(`Forgot the host key of ${host}. The next connection trusts the key that it is shown.`);
    else io.note(`No host key was known for ${host}.`);
  },
});
