import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { connect } from "../api/support";
import { scratchFolder } from "./scratch";
import { startSshd } from "./sshd";

/** Runs a bash script in a folder. A shell can make names and depths that Node's paths cannot. */
export const bash = (cwd, script) => execFileSync("bash", ["-ec", script], { cwd, encoding: "latin1" });

/** The services in this process, a local folder `here`, and a desktop named `lab` whose guest is a real sshd. */
export async function newCopyLab(api) {
  const { sim, world, account } = await connect({ api, bastion: { cacheMs: 0 } });
  const desktop = world.addDesktop({ name: "lab", state: "Started" });
  const guest = await startSshd();
  const here = scratchFolder();
  onTestFinished(() => {
    bash("/", `chmod -R u+rwx '${here}' '${guest.home}'; rm -rf '${here}'/* '${guest.home}'/*`);
    return guest.close();
  });
  sim.bastion.guests.use(guest, desktop.id);
  // The shell that reads this file goes on to become the SFTP server.
  guest.write(".bashrc", "echo $$ > ~/.sftp-pid\n");
  const guests = await account.loadGuests();
  const copy = async (input, ctx = {}) => {
    const selection = { desktops: { names: ["lab"] } };
    return (await guests.copy({ guests: selection, recursive: true, ...input }, ctx)).results[0];
  };
  return {
    guest,
    here,
    files: guests.files,
    desktopId: desktop.id,
    inGuest(script) {
      const output = bash(guest.home, script);
      guest.adopt();
      return output;
    },
    sftpPid: () => Number(readFileSync(join(guest.home, ".sftp-pid"), "utf8")),
    download: (source, destination, input, ctx) =>
      copy({ direction: "download", sources: [source], destination: join(here, destination), ...input }, ctx),
    upload: (source, destination, input, ctx) =>
      copy({ direction: "upload", sources: [join(here, source)], destination, ...input }, ctx),
  };
}

/** A context that calls `action` once, when the sources have been listed and `bytes` have been copied. */
export function afterBytes(bytes, action, signal) {
  let isDone = false;
  const progress = ({ amount }) => {
    if (isDone || amount?.unit !== "bytes" || amount.done < bytes) return;
    isDone = true;
    action();
  };
  return { signal, progress };
}
