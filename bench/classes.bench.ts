import { test } from "vitest";
import { accountWith } from "../e2e/support/account-with";
import { CLI } from "../e2e/support/environment";
import { GENERATIONS } from "../e2e/support/simulator";
import { DEMO_DELAYS } from "../simulator/state/settings";
import { medianTimes, program, report } from "./support";

async function showClass(otherUsers) {
  const { world, isard } = await accountWith("v3");
  world.addDeployment({ name: "Networks", allowed: { groups: [world.addClass("SMX", 30).group.id] } });
  for (let n = 0; n < otherUsers; n++) world.addUser({ username: `user${n}` });
  await isard.ok(["list"]);
  return program(isard, process.execPath, [CLI, "deployment", "show", "Networks"]);
}

test("a class is read in a school of 50,000 users, on 16", async () => {
  const jobs = { large: await showClass(50_000), small: await showClass(0) };
  const { large, small } = await medianTimes(jobs, { rounds: 3 });
  report("deployment show, 50,000 users, v3", {
    ours: large,
    peer: small,
    peerName: "31 users",
    limit: 6,
    peakMemory: await jobs.large.peakMemory(),
  });
});

test.each(GENERATIONS)("thirty students' three machines start as fast as one student's, on %s", async (api) => {
  const { sim, world, isard } = await accountWith(api, [], { desktops: 0, delays: DEMO_DELAYS });
  const allowed = { groups: [world.addClass("SMX", 30).group.id] };
  world.addLab({ name: "Networks", machines: ["router", "server", "client"], allowed });
  await isard.ok(["list"]);
  sim.faults.latency(50);
  const start = (...only) =>
    program(isard, process.execPath, [CLI, "deployment", "start", "Networks", "--wait", ...only]);
  const before = () => {
    for (const { id } of world.desktops.all()) world.setState(id, "Stopped");
  };
  const times = await medianTimes(
    { ours: start(), peer: start("--student", "student01") },
    { rounds: 3, warmUps: 0, before },
  );
  report(`deployment start --wait, 30 students with 3 machines, ${api}`, {
    ...times,
    peerName: "one student",
    limit: 1.5,
  });
});
