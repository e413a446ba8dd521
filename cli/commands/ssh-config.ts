import { defineCommandWithoutAccount } from "../definition";
import { jsonFlag } from "../flags";
import { sshHostJson, sshHostsRemovedJson } from "../json/guests";
import { identityFlag } from "../remote/flags";
import { classFlags, toClassStudents } from "../shared/class-flags";

export default defineCommandWithoutAccount({
  name: "ssh-config",
  group: "Inside a desktop",
  summary: "Make each desktop an SSH host, for ssh, scp, rsync and git",
  description:
    "Prints a host isard.NAME for each desktop. --install saves them in a file of Isard's, and adds one Include " +
    "line to ~/.ssh/config. Run it again after you create or rename a desktop. With --deployment the hosts are " +
    "isard.CLASS.STUDENT, with .MACHINE in a class of several machines, and --install adds them to the others.",
  flags: {
    install: { help: "Save the hosts, and list your key on each desktop" },
    remove: { help: "Undo --install", conflicts: ["install", "start", "identity", "deployment", "student", "machine"] },
    start: { help: "Let a connection start a stopped desktop, also an editor's that reconnects" },
    identity: identityFlag,
    ...classFlags,
    json: jsonFlag,
  },
  examples: [["isard ssh-config --install && rsync -a src/ isard.fedora:src/", "Use any SSH tool"]],
  async run({ services, io, ctx }, _args, flags) {
    if (flags.remove) {
      const removed = await services.removeSshHosts();
      io.print(sshHostsRemovedJson(removed));
      if (!io.json)
        io.note(removed ? "Removed Isard's SSH hosts and their Include line." : "No SSH hosts were installed.");
      return;
    }

    const guests = await (await services.openAccount()).loadGuests();
    const options = { start: flags.start === true, identity: flags.identity, students: toClassStudents([], flags) };
    if (!flags.install) {
      const { hosts, text } = await guests.listSshHosts(options, ctx);
      return io.print(hosts.map(sshHostJson), text.trimEnd());
    }
    const { hosts, path, userConfigPath, supportsCommands } = await guests.installSshHosts(
      { ...options, authorizeKey: true },
      ctx,
    );
    io.print(hosts.map(sshHostJson), hosts.map(({ alias }) => alias).join("\n"));
    if (io.json) return;
    io.success(`Saved in ${path}, which ${userConfigPath} includes.`);
    if (!supportsCommands) {
      io.warn(
        'On this server (IsardVDI 16) only terminals, sftp and scp are dependable. For commands, use "isard exec".',
      );
    }
  },
});
