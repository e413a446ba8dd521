import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { vpnConfigJson } from "../../json/account-settings";

export default defineCommand({
  name: "config",
  summary: "Save your WireGuard file, and say how to import it",
  description:
    "Only you can read the file. One that would run commands on this computer is refused. With the VPN on and the " +
    "bastion off, ssh, exec, cp and forward reach your own desktops directly.",
  flags: {
    output: {
      short: "o",
      value: "file",
      help: "Where to save it (default: isard-vpn.conf)",
      complete: "file",
      single: true,
    },
    yes: yesFlag,
    json: jsonFlag,
  },
  async run({ account, io }, _arguments, { output, yes }) {
    const { vpn } = await account.loadSettings();
    const saved = await io.withProgress((ctx) => vpn.saveConfig({ output, confirmed: yes }, ctx));
    io.print(vpnConfigJson(saved), [`Saved ${saved.path}`, ...saved.instructions.map(({ text }) => text)].join("\n"));
  },
});
