import { linkSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI } from "../e2e/support/environment";
import { newLab } from "../e2e/support/lab";
import { program, report } from "./support";

test("20,000 files to a class", { timeout: 1_800_000 }, async () => {
  const { sim, computer, write, addGuest } = await newLab("v4");
  const { world } = sim;
  const group = world.addGroup({ name: "1A" });
  const students = Array.from({ length: 16 }, (_, index) =>
    world.addUser({ username: `s${index}`, groupId: group.id }),
  );
  world.addDeployment({ name: "exam", allowed: { groups: [group.id] } });
  for (const student of students) {
    const { id } = world.desktops.all().find(({ userId }) => userId === student.id);
    world.setState(id, "Started");
    await addGuest(id);
  }
  for (let index = 0; index < 20_000; index++) write(`work/${index % 200}/${index}`, "x".repeat(100));
  const peak = (...args) =>
    program(computer, process.execPath, [CLI, "cp", "-r", "work", "--deployment", "exam", ...args]).peakMemory();
  const peer = await peak(":one", "--student", "s0");
  report("isard cp, memory for 20,000 files to 16", {
    ours: await peak(":all"),
    peer,
    peerName: "to one",
    unit: "MB",
    limit: 1.5,
  });
});

test("a tree over the file limit", { timeout: 600_000 }, async () => {
  const { computer, write } = await newLab("v4");
  // One folder is named 101 times, through symlinks, since making a million files would take minutes.
  const file = write("folder/0", "");
  for (let index = 1; index < 10_000; index++) linkSync(file, join(computer.home, `folder/${index}`));
  mkdirSync(join(computer.home, "tree"));
  for (let index = 0; index < 101; index++) symlinkSync("../folder", join(computer.home, `tree/${index}`));
  const refused = [
    "-c",
    '"$@" 2>&1 | grep -q "more than 1000000 files"',
    "sh",
    process.execPath,
    CLI,
    "cp",
    "-r",
    "tree/*",
    "lab:",
  ];
  const ours = await program(computer, "sh", refused).peakMemory();
  expect(ours).not.toBeNaN();
  report("isard cp, memory to refuse 1,010,000 files", { ours, peer: 200, peerName: "the goal", unit: "MB", limit: 1 });
});
