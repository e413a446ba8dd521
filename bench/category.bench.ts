import { test } from "vitest";
import { accountWith } from "../e2e/support/account-with";
import { CLI } from "../e2e/support/environment";
import { GENERATIONS } from "../e2e/support/simulator";
import { medianTimes, program, report } from "./support";

test.each(GENERATIONS)("a manager lists 10,000 desktops about as fast as their owner, on %s", async (api) => {
  const { world, isard } = await accountWith(api, [], { desktops: 10_000 });
  world.users.update(world.teacher.id, { role: "manager" });
  await isard.ok(["whoami"]);
  const run = (...args) => program(isard, process.execPath, [CLI, ...args]);
  const jobs = { category: run("category", "desktops"), own: run("list") };
  const { category, own } = await medianTimes(jobs, { rounds: 3 });
  const peakMemory = await jobs.category.peakMemory();
  report(`category desktops, 10,000, ${api}`, {
    ours: category,
    peer: own,
    peerName: "isard list",
    limit: 3,
    peakMemory,
  });
});
