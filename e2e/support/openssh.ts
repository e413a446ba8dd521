import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { newComputer } from "./cli";

/** A computer whose real OpenSSH reaches a new, running desktop of the simulator as the host `guest`. */
export function opensshComputer(sim, { keyType = "ed25519" } = {}) {
  const computer = newComputer();
  const [key, config] = ["key", "config"].map((name) => join(computer.home, name));
  execFileSync("ssh-keygen", ["-q", "-t", keyType, "-N", "", "-f", key]);
  const publicKey = readFileSync(`${key}.pub`, "utf8").trim();
  const desktop = sim.world.addDesktop({ name: "Aula d'informàtica", state: "Started" });
  const ssh = { enabled: true, port: 22, authorized_keys: [publicKey] };
  const target = sim.world.targets.update(sim.world.target(desktop.id).id, { ssh });
  const settings = `HostName 127.0.0.1\nPort ${sim.sshPort}\nUser ${target.id}\nIdentityFile "${key}"\nIdentitiesOnly yes
BatchMode yes\nLogLevel ERROR\nStrictHostKeyChecking no\nUserKnownHostsFile /dev/null\n`;
  writeFileSync(config, settings);
  /** Starts ssh, scp or sftp. Its stdin stays open unless `input` is given. */
  const start = (program, args, input = null) => computer.spawn(program, ["-F", "config", ...args], { input });
  return { computer, desktop, target, publicKey, start, ssh: (args, input) => start("ssh", args, input).done };
}
