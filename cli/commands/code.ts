import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { vsCodeLocationJson } from "../json/guests";
import { guestName, sshTimeoutFlag } from "../remote/flags";
import { classFlags, toDesktopRef } from "../shared/class-flags";

export default defineCommand({
  name: "code",
  group: "Inside a desktop",
  summary: "Open a desktop in Visual Studio Code",
  description: 'Needs ssh and the "Remote - SSH" extension. It installs or refreshes the hosts of "isard ssh-config".',
  arguments: {
    name: guestName,
    path: { usage: "[path]", help: "A folder or file in the guest (default: the home folder)" },
  },
  flags: { timeout: sshTimeoutFlag, ...classFlags, json: jsonFlag },
  examples: [["isard code fedora projects/web", "Edit a folder of the guest"]],
  async run({ account, io }, args, flags) {
    // With --deployment no desktop is named, so a lone argument is the path.
    const isPathOnly = flags.deployment !== undefined && args.path === undefined;
    const [name, path] = isPathOnly ? [undefined, args.name] : [args.name, args.path];
    const guests = await account.loadGuests();
    const input = { desktop: toDesktopRef(name, flags), path, timeoutSeconds: flags.timeout };
    const opened = await io.withProgress((ctx) => guests.openInVsCode(input, ctx));
    io.print(vsCodeLocationJson(opened));
    if (!io.json) io.success(`Opening ${opened.host}:${opened.path} in VS Code.`);
  },
});
