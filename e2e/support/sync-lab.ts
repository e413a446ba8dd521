import { lstatSync, mkdirSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { connect } from "../api/support";
import { bash } from "./copy-lab";
import { scratchFolder } from "./scratch";
import { startSshd } from "./sshd";

/** A folder's contents by path: a file's text, `/` for a folder, and `-> TARGET` for a symlink. */
export function treeOf(root, folder = "") {
  const entries = readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return [[path, "/"], ...Object.entries(treeOf(root, path))];
    const whole = join(root, path);
    return [[path, entry.isSymbolicLink() ? `-> ${readlinkSync(whole)}` : readFileSync(whole, "latin1")]];
  });
  return Object.fromEntries(entries);
}

export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** The services in this process, a local folder `here`, and the folder `there` of a desktop whose guest is a real sshd. */
export async function newSyncLab(api, files = {}) {
  const { sim, world, account, services } = await connect({ api, bastion: { cacheMs: 0 } });
  const desktop = world.addDesktop({ name: "lab", state: "Started" });
  const guest = await startSshd();
  onTestFinished(() => guest.close());
  sim.bastion.guests.use(guest, desktop.id);
  const [here, there] = [join(scratchFolder(), "project"), join(guest.home, "project")];
  mkdirSync(here);
  writeFiles(here, files);
  const guests = await account.loadGuests();
  const sync = (input, ctx = {}) =>
    guests.sync({ desktop: { name: "lab" }, source: here, destination: "project", ...input }, ctx);
  return {
    ...{ sim, world, services, desktop, guest, here, there, sync },
    write: (more) => writeFiles(here, more),
    inHere: (script) => bash(here, script),
    inGuest(script) {
      const output = bash(guest.home, `mkdir -p project; cd project; ${script}`);
      guest.adopt();
      return output;
    },
    guestTree: () => treeOf(there),
    guestMode: (path) => lstatSync(join(there, path)).mode & 0o777,
    /** Waits until the guest's folder is equal to the local one. */
    untilEqual: () => expect.poll(() => treeOf(there)).toEqual(treeOf(here)),
    /** Starts a watch, and resolves after its first pass. `ended` resolves to the error that ends it. */
    async watch(input) {
      const controller = new AbortController();
      const [reports, notices, steps] = [[], [], []];
      const ctx = {
        signal: controller.signal,
        prompter: { canAsk: false, notify: ({ code }) => notices.push(code) },
        progress: ({ step }) => steps.push(step.code),
      };
      const running = sync({ watch: true, onReport: (report) => reports.push(report), ...input }, ctx);
      const ended = running.catch((error) => error);
      const stop = () => {
        controller.abort();
        return ended;
      };
      onTestFinished(stop);
      await Promise.race([running, expect.poll(() => reports.length).toBeGreaterThan(0)]);
      return { reports, notices, steps, ended, stop };
    },
  };
}
