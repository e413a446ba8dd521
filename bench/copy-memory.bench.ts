import { linkSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addClassWithSshd } from "../e2e/support/classroom";
import { CLI } from "../e2e/support/environment";
import { newLab } from "../e2e/support/lab";
import { program, report } from "./support";

/** How long the hand-out to the class runs. All 320,000 files would take about five minutes, and the memory is soon level. */
const CLASS_SECONDS = 30;

test("20,000 files to a class", async () => {
  const { sim, computer, write } = await newLab("v4");
  const { students } = await addClassWithSshd(sim, 16);
  // The files of a folder are hard links to one, since those are quicker to make and to remove.
  for (let folder = 0; folder < 200; folder++) {
    const file = write(`work/${folder}/file`, "x".repeat(100));
    for (let index = 1; index < 100; index++) linkSync(file, `${file}${index}`);
  }
  const handOut = [CLI, "deployment", "hand-out", "exam", "work"];
  const peer = await program(computer, process.execPath, [
    ...handOut,
    "--to",
    "one",
    "--student",
    "student01",
  ]).peakMemory();
  // Ctrl-C ends it, so the figure includes the report of every file that was not reached.
  const script = `timeout --foreground -s INT ${CLASS_SECONDS} "$@" || [ $? = 124 ]`;
  const ours = await program(computer, "sh", [
    "-c",
    script,
    "sh",
    process.execPath,
    ...handOut,
    "--to",
    "all",
  ]).peakMemory();
  const counts = students.map(({ guest }) => readdirSync(join(guest.home, "all"), { recursive: true }).length);
  // Every student must be well into the files, past the 200 folders.
  expect(Math.min(...counts)).toBeGreaterThan(500);
  const entries = counts.reduce((sum, count) => sum + count);
  const what = `isard deployment hand-out, memory for 20,000 files to 16 (${entries} files and folders arrived)`;
  report(what, { ours, peer, peerName: "to one", unit: "MB", limit: 1.5 });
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
