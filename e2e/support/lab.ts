import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { newComputer } from "./cli";
import { programPath } from "./programs";
import { scratchFolder } from "./scratch";
import { simulatorForTest } from "./simulator-for-test";
import { startSshd } from "./sshd";

/**
 * A computer, and a server with a desktop named `lab`. With `sshd` (true, or its options) the desktop's guest is a real
 * OpenSSH server, else the demo shell. Server 16 loses every exit status here, as it may any one.
 */
export async function newLab(api, { sshd = false, desktop: fields = {}, bastion = {}, ...options } = {}) {
  const sim = await simulatorForTest({ api, desktops: 0, bastion: { losesExitStatus: true, ...bastion }, ...options });
  const desktop = sim.world.addDesktop({ name: "lab", state: "Started", ...fields });
  const computer = newComputer(sim.env);
  const addGuest = async (id, guestOptions = {}) => {
    const guest = await startSshd(guestOptions);
    onTestFinished(() => guest.close());
    sim.bastion.guests.use(guest, id);
    return guest;
  };
  const guest = sshd ? await addGuest(desktop.id, sshd === true ? {} : sshd) : undefined;
  return {
    sim,
    computer,
    desktop,
    guest,
    addGuest,
    keys: (name = "lab") => sim.world.target(name).ssh.authorized_keys,
    /** Writes a file below the computer's home, and returns its path. */
    write(name, content, mode = 0o644) {
      const path = join(computer.home, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content, { mode });
      return path;
    },
    read: (name) => readFileSync(join(computer.home, name), "utf8"),
    /** Makes a key with OpenSSH, and returns its base64. */
    keygen(name, ...args) {
      const path = join(computer.home, name);
      mkdirSync(dirname(path), { recursive: true });
      execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", ...args, "-f", path]);
      return readFileSync(`${path}.pub`, "utf8").split(" ")[1];
    },
  };
}

/** A PATH with what a pseudo-terminal needs, and no ssh. */
export function withoutSsh() {
  const folder = scratchFolder();
  for (const name of ["script", "stty", "sh"])
    if (programPath(name)) symlinkSync(programPath(name), join(folder, name));
  return { PATH: folder };
}
