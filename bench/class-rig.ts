import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { addClassWithSshd } from "../e2e/support/classroom";
import { newComputer } from "../e2e/support/cli";
import { CLI } from "../e2e/support/environment";
import { programPath } from "../e2e/support/programs";
import { freePort } from "../e2e/support/proxy";
import { simulatorForTest } from "../e2e/support/simulator-for-test";
import { slowLink } from "./slow-link";
import { program } from "./support";

export const ONE_STUDENT = ["--student", "student01"];

/**
 * Runs sshd as a daemon that only forks for a login. That halves the CPU time of the guests, which share this computer
 * with the client, as real ones do not.
 */
async function asDaemon(configFile, options) {
  const port = await freePort();
  const settings = [`ListenAddress=127.0.0.1:${port}`, "PidFile=none"].flatMap((setting) => ["-o", setting]);
  const stdio = ["ignore", "ignore", "pipe"];
  const daemon = spawn(programPath("sshd"), ["-D", "-r", "-e", "-f", configFile, ...settings], { ...options, stdio });
  // Its first line says that it listens.
  await once(daemon.stderr, "data");
  return { port, children: new Set([daemon]), stopListening: () => {} };
}

/** A class of 30, each with a real sshd and the teacher's key. Requests and SSH both have the given round trip. */
export async function classRig(roundTripMs = 0) {
  const sim = await simulatorForTest({ api: "v4", desktops: 0, bastion: { cacheMs: 0 } });
  const { students } = await addClassWithSshd(sim, 30, {}, { launch: asDaemon, shell: "/bin/sh" });
  const url = new URL(sim.url);
  if (roundTripMs) url.port = sim.world.endpoints.sshPort = await slowLink(Number(url.port), roundTripMs);
  const computer = newComputer({ ...sim.env, ISARD_URL: url.origin });
  await computer.ok(["exec", "--deployment", "exam", "--", "true"]);
  return { sim, students, computer, isard: (...args) => program(computer, process.execPath, [CLI, ...args]) };
}

/** Writes an OpenSSH configuration with the teacher's key and the bastion's, and returns its name in the home. */
export function openSshConfig(computer) {
  const knownHosts = join(computer.configDir, "ssh_known_hosts");
  const identity = join(computer.home, ".ssh/id_ed25519");
  writeFileSync(join(computer.home, "openssh"), `IdentityFile "${identity}"\nUserKnownHostsFile "${knownHosts}"\n`);
  return "openssh";
}
