import { test } from "vitest";
import { accountWith } from "../e2e/support/account-with";
import { CLI } from "../e2e/support/environment";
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
