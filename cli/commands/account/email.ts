import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";

export default defineCommand({
  name: "email",
  summary: "Change your e-mail address",
  description: "A server that verifies addresses sends a link to the new one. Server 16 also signs you out.",
  arguments: { address: { usage: "<address>", help: "The new address" } },
  flags: { yes: yesFlag, json: jsonFlag },
  async run({ account, io, ctx }, { address }, { yes }) {
    const settings = await account.loadSettings();
    const { email, changed, signedIn } = await settings.changeEmail({ email: address, confirmed: yes }, ctx);
    io.print({ email, changed, signedIn });
    if (!changed) return io.note(`Your e-mail address is already ${email}.`);
    io.success(`Your e-mail address is now ${email}. If the server sends a link there, open it.`);
  },
});
