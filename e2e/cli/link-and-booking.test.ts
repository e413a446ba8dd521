import { expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { GENERATIONS } from "../support/simulator";

test.each(GENERATIONS)("link prints the address alone, says what it allows, and turns it off on %s", async (api) => {
  const { isard, world, sim } = await accountWith(api, ["work"]);
  const { stdout, stderr } = await isard.run(["link", "work"]);
  expect(stdout).toBe(`${sim.url}/vw/${world.desktop("work").directToken}\n`);
  expect(stderr).toContain("without signing in");
  expect(JSON.parse((await isard.run(["link", "work", "--off", "--json"])).stdout)).toMatchObject({ url: null });
});

test("booking add reads a time in the computer's zone, and refuses an ambiguous date", async () => {
  const { isard, world } = await accountWith("v4", [{ name: "render", hardware: { gpus: ["NVIDIA-A16-2Q"] } }]);
  isard.env.TZ = "Asia/Tokyo";
  const day = new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10);
  const { stdout } = await isard.run(["booking", "add", "render", "--from", `${day} 3pm`, "--until", "16:30"]);
  expect(stdout).toContain(`from ${day} 15:00 until ${day} 16:30 (Asia/Tokyo time)`);
  expect(world.bookings.all()).toMatchObject([
    { start: Date.parse(`${day}T06:00Z`), end: Date.parse(`${day}T07:30Z`) },
  ]);
  expectFailure(await isard.run(["booking", "add", "render", "--from", "3/4 9:00"]), 2, /3 April \d+ or 4 March/);
});
