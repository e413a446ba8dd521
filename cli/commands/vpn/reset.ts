import { defineCommand } from "../../definition";
import { yesFlag } from "../../flags";

export default defineCommand({
  name: "reset",
  summary: "Renew your VPN keys, so that every earlier file stops working",
  flags: { yes: yesFlag },
  async run({ account, io }, _arguments, { yes }) {
    const { vpn } = await account.loadSettings();
    await io.withProgress((ctx) => vpn.reset({ confirmed: yes }, ctx));
    io.success('Renewed your VPN keys. Run "isard vpn config", and import the new file in place of the old one.');
  },
});
