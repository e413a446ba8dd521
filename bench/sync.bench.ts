import { randomBytes } from "node:crypto";
import { readFileSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { sshRig } from "./ssh-rig";
import { medianTimes, program, report } from "./support";

const FILES = 10_000;

/** Resolves once a file holds `text`. It follows the folder's events, since polling would add its interval. */
function untilHolds(folder, name, text) {
  return new Promise((resolve) => {
    const watcher = watch(folder, (_, changed) => {
      if (changed !== name || readFileSync(join(folder, name), "utf8") !== text) return;
      watcher.close();
      resolve();
    });
  });
}

test.each([100, 1000])("sync of 10,000 files in %i folders", async (folders) => {
  // rsync is unreliable through server 16's bastion, so both go through 17's.
  const lab = await sshRig("v4");
  const { computer, guest } = lab;
  const folderOf = (index) => `${index % 10}/${index % folders}`;
  for (let index = 0; index < FILES; index++) lab.write(`project/${folderOf(index)}/${index}.c`, randomBytes(500));
  const rsync = program(computer, "rsync", ["-a", "-e", "ssh -F openssh", "project/", "lab:by-rsync"]);
  const sync = lab.isard("sync", "project", "lab:by-isard");
  await sync();
  await rsync();
  expect(await computer.json(["sync", "project", "lab:by-isard"])).toEqual({ copied: 0, deleted: 0, unchanged: FILES });

  const times = await medianTimes({ ours: sync, peer: rsync }, { rounds: 11 });
  const peakMemory = await sync.peakMemory();
  const what = `10,000 files in ${folders} folders`;
  report(`isard sync, no change in ${what}`, { ...times, peerName: "rsync -a", limit: 2, peakMemory });

  await computer.start(["sync", "project", "lab:by-isard", "--watch"]).waitFor("Watching for changes");
  const save = () => {
    const text = randomBytes(250).toString("hex");
    const arrived = untilHolds(join(guest.home, "by-isard", folderOf(0)), "0.c", text);
    writeFileSync(join(computer.home, "project", folderOf(0), "0.c"), text);
    return arrived;
  };
  // The pause lets the watch store its state, as it does between a person's saves.
  const { ours } = await medianTimes({ ours: save }, { before: () => sleep(300) });
  report(`isard sync --watch, a saved file among ${what}`, {
    ours,
    peer: times.peer,
    peerName: "that rsync",
    limit: 0.5,
  });
});
