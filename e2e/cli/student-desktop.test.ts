import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { simulatorForTest } from "../support/simulator-for-test";

test("commands take a student's machine by --deployment, --student and --machine", async () => {
  const { world, env } = await simulatorForTest({ desktops: 0 });
  const { group } = world.addClass("1A", 2);
  world.addLab({ name: "Networks", machines: ["router", "server"], allowed: { groups: [group.id] } });
  const computer = newComputer(env);
  const router = ["--deployment", "Networks", "--student", "student02", "--machine", "router"];
  const json = async (...args) => JSON.parse((await computer.ok([...args, ...router, "--json"])).stdout);

  expect((await computer.ok(["ssh", ...router, "--", "echo", "in"])).stdout).toBe("in\n");
  expect(await json("show")).toMatchObject({ username: "student02", machine: "router", state: "Started" });
  expect(await json("restart")).toMatchObject([{ ok: true, machine: "router" }]);
  const several = await computer.run(["forward", "--deployment", "Networks", "--machine", "router", "80"]);
  expect([several.code, several.stderr]).toEqual([2, expect.stringMatching(/student01.*student02/s)]);
  const alone = await computer.run(["show", "--machine", "router"]);
  expect([alone.code, alone.stderr]).toEqual([2, expect.stringContaining("--machine needs --deployment")]);
});
