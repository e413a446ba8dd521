import { hostsText } from "../../src/main/services/guests/ssh/openssh/hosts-file";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { identityFlag } from "../remote/flags";

export default defineCommand({
  name: "ssh-config",
  group: "Inside a desktop",
  summary: "Make each desktop an SSH host, for ssh, scp, rsync and git",
  description:
    "Prints a host isard.NAME for each desktop. --install saves them in a file of Isard's, and adds one Include " +
    "line to ~/.ssh/config. Run it again after you create or rename a desktop.",
  flags: {
    install: { help: "Save the hosts, and list your key on each desktop" },
    remove: { help: "Undo --install", conflicts: ["install", "start", "identity"] },
    start: { help: "Let a connection start a stopped desktop, also an editor's that reconnects" },
    identity: identityFlag,
    json: jsonFlag,
  },
  examples: [["isard ssh-config --install && rsync -a src/ isard.fedora:src/", "Use any SSH tool"]],
  async run({ account, io, ctx }, _args, flags) {
    const file = (await account.loadGuests()).hostsFile;
    if (flags.remove) {
      const removed = await file.remove();
      io.print({ removed });
      if (!io.json)
        io.note(removed ? "Removed Isard's SSH hosts and their Include line." : "No SSH hosts were installed.");
      return;
    }

    const service = (await account.loadGuests()).hosts;
    const choices = { start: flags.start === true, identity: flags.identity };
    const hosts = await (flags.install ? service.install(choices, ctx) : service.list(choices, ctx));
    const rows = hosts.map(({ desktop: { id, name }, alias, hostName, port, user, identityFile }) => ({
      id,
      name,
      host: alias,
      hostName,
      port,
      user,
      identityFile,
    }));
    io.print(rows, flags.install ? hosts.map(({ alias }) => alias).join("\n") : hostsText(hosts).trimEnd());
    if (!flags.install || io.json) return;
    io.success(`Saved in ${file.path}, which ${file.userConfig.path} includes.`);
    if ((await account.transport.generation()) === "v3") {
      io.warn(
        'On this server (IsardVDI 16) only terminals, sftp and scp are dependable. For commands, use "isard exec".',
      );
    }
  },
});
