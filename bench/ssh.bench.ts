import { randomBytes } from "node:crypto";
import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { GENERATIONS } from "../e2e/support/simulator";
import { sshRig } from "./ssh-rig";
import { medianTimes, program, report } from "./support";

const MEGABYTE = 1_000_000;

function writeLarge(lab, name, megabytes) {
  const [path, block] = [lab.write(name, ""), randomBytes(MEGABYTE)];
  for (let written = 0; written < megabytes; written++) appendFileSync(path, block);
}

/** Sends `name` to the guest and fetches it again, by both programs. */
async function compareCopies(lab, what, name) {
  const directions = [
    ["to", [name, "lab:sent"], join(lab.guest.home, "sent")],
    ["from", ["lab:sent", "fetched"], join(lab.computer.home, "fetched")],
  ];
  for (const [direction, places, result] of directions) {
    const jobs = { ours: lab.isard("cp", "-r", ...places), peer: lab.openssh("scp", "-r", ...places) };
    const before = () => rmSync(result, { recursive: true, force: true });
    const times = await medianTimes(jobs, { rounds: 5, warmUps: 0, before });
    before();
    const peakMemory = await jobs.ours.peakMemory();
    report(`isard cp, ${what} ${direction} the guest`, { ...times, peerName: "scp", limit: 1.2, peakMemory });
  }
}

test("exec", async () => {
  // Through server 16's bastion plain ssh fails as soon as its input ends, so both are held against ssh through 17's.
  const [old, current] = await Promise.all(GENERATIONS.map(sshRig));
  const jobs = {
    v3: old.isard("exec", "lab", "--", "true"),
    v4: current.isard("exec", "lab", "--", "true"),
    node: program(current.computer, process.execPath, ["-e", "0"]),
    ssh: current.openssh("ssh", "lab", "true"),
  };
  const times = await medianTimes(jobs, { rounds: 41 });
  const peer = { peer: times.node + times.ssh, peerName: "node -e 0 + ssh true" };
  for (const api of GENERATIONS) {
    const peakMemory = await jobs[api].peakMemory();
    report(`isard exec -- true, ${api}`, { ours: times[api], ...peer, limit: 1.5, peakMemory });
  }
});

test("cp of small files", async () => {
  const lab = await sshRig("v4");
  for (let index = 0; index < 2000; index++) lab.write(`small/${index % 20}/${index}`, randomBytes(2000));
  await compareCopies(lab, "2,000 small files", "small");
});

test("cp of a large file", async () => {
  const lab = await sshRig("v4");
  writeLarge(lab, "large", 1000);
  await compareCopies(lab, "1 GB", "large");

  writeLarge(lab, "medium", 250);
  const peak = (name) => lab.isard("cp", name, "lab:sent").peakMemory();
  const [ours, peer] = [await peak("large"), await peak("medium")];
  if (peer) report("isard cp, memory at 1 GB", { ours, peer, peerName: "at 250 MB", unit: "MB", limit: 1.25 });
});
