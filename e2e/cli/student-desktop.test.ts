import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { lacks } from "../support/programs";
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
  world.desktops.update(world.desktops.find(({ state }) => state === "Started").id, {
    shutdownAt: Date.now() + 600_000,
  });
  expect(await json("extend")).toMatchObject([{ ok: true, machine: "router" }]);
  expect(await json("restart")).toMatchObject([{ ok: true, machine: "router" }]);
  const forward = computer.start(["forward", ...router, "0:80"]);
  await forward.waitFor("(student02) / router:80");
  forward.child.kill();
  await forward.done;
  const hosts = await json("ssh-config");
  expect(hosts).toMatchObject([{ host: "isard.networks.student02.router", username: "student02" }]);
  const several = await computer.run(["forward", "--deployment", "Networks", "--machine", "router", "80"]);
  expect([several.code, several.stderr]).toEqual([2, expect.stringMatching(/student01.*student02/s)]);
  const alone = await computer.run(["show", "--machine", "router"]);
  expect([alone.code, alone.stderr]).toEqual([2, expect.stringContaining("--machine needs --deployment")]);
});

test.skipIf(lacks("ssh"))("code opens a student's folder, through a host that ssh can use", async () => {
  const { world, env } = await simulatorForTest({ api: "v4", desktops: 0 });
  const { group } = world.addClass("1A", 1);
  world.addDeployment({ name: "Networks", allowed: { groups: [group.id] } });
  const computer = newComputer(env);
  writeFileSync(join(computer.home, "code"), "#!/bin/sh\n", { mode: 0o755 });
  const withCode = { env: { PATH: `${computer.home}:${computer.env.PATH}` } };
  const opened = await computer.json(["code", "--deployment", "Networks", "/home"], withCode);
  expect(opened).toEqual({ host: "isard.networks.student01", path: "/home" });
  const ssh = computer.spawn("ssh", ["-F", ".ssh/config", opened.host, "echo in"], { input: null });
  expect(await ssh.done).toMatchObject({ code: 0, stdout: "in\n" });
});
