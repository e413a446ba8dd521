import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";

export default defineCommand({
  name: "reset",
  summary: "Renew your VPN keys, so that every earlier file stops working",
  flags: { yes: yesFlag, json: jsonFlag },
  async run({ account, io }, _arguments, { yes }) {
    const { vpn } = await account.loadSettings();
    await io.withProgress((ctx) => vpn.reset({ confirmed: yes }, ctx));
    if (io.json) return io.print({ renewed: true });
    io.success('Renewed your VPN keys. Run "isard vpn config", and import the new file in place of the old one.');
  },
});
