import { expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { newComputer } from "../support/cli";
import { GENERATIONS } from "../support/simulator";

test.each(GENERATIONS)("a manager creates a user, who signs in until they are disabled, on %s", async (api) => {
  const { sim, world } = await accountWith(api);
  world.addGroup({ name: "SMX" });
  const as = ({ username, password }) =>
    newComputer({ ...sim.env, ISARD_USERNAME: username, ISARD_PASSWORD: password });
  const manager = as(world.addManager());
  const student = as(await manager.json(["user", "create", "aina", "--name", "Aina D'Amico", "--group", "SMX"]));
  await student.ok(["list"]);
  expect((await manager.ok(["user", "disable", "aina"])).stdout).toBe("aina: disabled\n");
  expectFailure(await student.run(["list"]), 4, /disabled/);
  expect(await manager.json(["user", "list", "--group", "SMX"])).toMatchObject([
    { username: "aina", name: "Aina D'Amico", email: null, role: "user", group: "SMX", active: false },
  ]);
});
