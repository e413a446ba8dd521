import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { guestName, sshTimeoutFlag } from "../remote/flags";
import { chooseDesktop } from "../shared/desktop";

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
  async run(context, { name, path }, flags) {
    const { account, io } = context;
    const desktop = await chooseDesktop(context, name, { accept: "typo" });
    const editor = (await account.loadGuests()).editor;
    const opened = await io.withProgress((ctx) =>
      editor.open(desktop, path ?? "", { ...ctx, timeoutSeconds: flags.timeout }),
    );
    io.print(opened);
    if (!io.json) io.success(`Opening ${opened.host}:${opened.path} in VS Code.`);
  },
});
