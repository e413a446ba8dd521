import { test } from "vitest";
import { newComputer } from "../e2e/support/cli";
import { CLI } from "../e2e/support/environment";
import { simulatorForTest } from "../e2e/support/simulator-for-test";
import { medianTimes, program, report } from "./support";

async function listOf(count) {
  const sim = await simulatorForTest({ desktops: 0 });
  const { username, password } = sim.world.addManager();
  sim.world.addClass("Students", count);
  const computer = newComputer({ ...sim.env, ISARD_USERNAME: username, ISARD_PASSWORD: password });
  await computer.ok(["list"]);
  return program(computer, process.execPath, [CLI, "user", "list"]);
}

test("the list of 50,000 users", async () => {
  const jobs = { many: await listOf(50_000), few: await listOf(5000) };
  const { many, few } = await medianTimes(jobs, { rounds: 5 });
  report("user list of 50,000", {
    ours: many,
    peer: few,
    peerName: "5,000 users",
    limit: 10,
    peakMemory: await jobs.many.peakMemory(),
    peerMemory: await jobs.few.peakMemory(),
  });
});
