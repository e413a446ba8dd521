import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { vsCodeLocationJson } from "../json/guests";
import { guestName, sshTimeoutFlag } from "../remote/flags";

export default defineCommand({
  name: "code",
  group: "Inside a desktop",
  summary: "Open a desktop in Visual Studio Code",
  description: 'Needs ssh and the "Remote - SSH" extension. It installs or refreshes the hosts of "isard ssh-config".',
  arguments: {
    name: guestName,
    path: { usage: "[path]", help: "A folder or file in the guest (default: the home folder)" },
  },
  flags: { timeout: sshTimeoutFlag, json: jsonFlag },
  examples: [["isard code fedora projects/web", "Edit a folder of the guest"]],
  async run({ account, io }, { name, path }, flags) {
    const guests = await account.loadGuests();
    const input = { desktop: { name }, path, timeoutSeconds: flags.timeout };
    const opened = await io.withProgress((ctx) => guests.openInVsCode(input, ctx));
    io.print(vsCodeLocationJson(opened));
    if (!io.json) io.success(`Opening ${opened.host}:${opened.path} in VS Code.`);
  },
});
