import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { newComputer } from "../e2e/support/cli";
import { CLI } from "../e2e/support/environment";
import { lacks, programPath } from "../e2e/support/programs";
import { medianTimes, program, report } from "./support";

const INPUTS = [
  ["a 1 kB cloud-config", `#cloud-config\nruncmd:\n${"  - echo one more step\n".repeat(45)}`],
  ["a 15 MB script", `#!/bin/sh\n${"echo one more step\n".repeat(790_000)}`],
];

test.skipIf(lacks("xorriso")).each(INPUTS)("seed cidata of %s", async (what, userData) => {
  const computer = newComputer();
  writeFileSync(join(computer.home, "user-data"), userData);
  writeFileSync(join(computer.home, "meta-data"), "");
  const ours = program(computer, process.execPath, [
    CLI,
    ..."seed cidata --user-data user-data -o ours.iso".split(" "),
  ]);
  const mkisofs = "-as mkisofs -quiet -J -r -V CIDATA -o theirs.iso user-data meta-data".split(" ");
  const times = await medianTimes({
    ours,
    xorriso: program(computer, programPath("xorriso"), mkisofs),
    node: program(computer, process.execPath, ["-e", "0"]),
  });
  const row = `seed cidata, ${what}`;
  report(row, { ours: times.ours, peer: times.xorriso, peerName: "xorriso", peakMemory: await ours.peakMemory() });
  report(row, { ours: times.ours, peer: times.node, peerName: "node -e 0" });
});
