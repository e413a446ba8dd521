import { join } from "node:path";
import { CLI } from "../e2e/support/environment";
import { newLab } from "../e2e/support/lab";
import { program } from "./support";

/** Both sides reach one real sshd through the simulator's bastion, with the same key. OpenSSH has no ProxyCommand. */
export async function sshRig(api) {
  const lab = await newLab(api, { sshd: true, bastion: { losesExitStatus: false } });
  const { computer } = lab;
  await computer.ok(["exec", "lab", "--", "true"]);
  const [{ hostName, port, user, identityFile }] = await computer.json(["ssh-config"]);
  const knownHosts = join(computer.configDir, "ssh_known_hosts");
  const settings = `HostName ${hostName}\nPort ${port}\nUser ${user}\nIdentityFile "${identityFile}"\nLogLevel ERROR`;
  lab.write("openssh", `${settings}\nUserKnownHostsFile "${knownHosts}"\n`);
  return {
    ...lab,
    isard: (...args) => program(computer, process.execPath, [CLI, ...args]),
    openssh: (name, ...args) => program(computer, name, ["-F", "openssh", ...args]),
  };
}
