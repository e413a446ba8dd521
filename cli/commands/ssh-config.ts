import { hostsText } from "../../src/main/services/guests/ssh/openssh/hosts-file";
import type { CommandContext } from "../context";

interface SshConfigFlags {
  install?: boolean;
  remove?: boolean;
  start?: boolean;
  identity?: string;
}

export async function run({ services, io, ctx }: CommandContext, flags: SshConfigFlags): Promise<void> {
  const file = await services.sshHostsFile();
  if (flags.remove) {
    const removed = await file.remove();
    io.print({ removed });
    if (!io.json)
      io.note(removed ? "Removed Isard's SSH hosts and their Include line." : "No SSH hosts were installed.");
    return;
  }

  const service = await services.sshHosts();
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
  if ((await services.transport()).generation() === "v3") {
    io.warn(
      'On this server (IsardVDI 16) only terminals, sftp and scp are dependable. For commands, use "isard exec".',
    );
  }
}
