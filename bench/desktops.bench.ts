import { test } from "vitest";
import { accountWith } from "../e2e/support/account-with";
import { CLI } from "../e2e/support/environment";
import { GENERATIONS } from "../e2e/support/simulator";
import { DEMO_DELAYS } from "../simulator/state/settings";
import { medianTimes, program, report } from "./support";

test.each(GENERATIONS)("thirty desktops start as fast as one, on %s", async (api) => {
  const { sim, world, isard } = await accountWith(api, [], { desktops: 30, delays: DEMO_DELAYS });
  await isard.ok(["list"]);
  sim.faults.latency(50);
  const start = (target) => program(isard, process.execPath, [CLI, "start", target, "--wait"]);
  const jobs = { thirty: start("--all"), one: start("desktop-001") };
  const before = () => {
    for (const { id } of world.desktops.all()) world.setState(id, "Stopped");
  };
  const { thirty, one } = await medianTimes(jobs, { rounds: 3, before });
  before();
  const peakMemory = await jobs.thirty.peakMemory();
  report(`start --all --wait, 30 desktops, ${api}`, {
    ours: thirty,
    peer: one,
    peerName: "one desktop",
    limit: 1.5,
    peakMemory,
  });
});
