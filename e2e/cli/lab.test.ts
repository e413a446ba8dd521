import { join } from "node:path";
import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { ROOT } from "../support/environment";
import { writeLabFile } from "../support/lab-file";
import { simulatorForTest } from "../support/simulator-for-test";

test("the example lab is applied, shown, watched and exported", async () => {
  const sim = await simulatorForTest({ api: "v4", desktops: 0 });
  const { world } = sim;
  world.addClass("SMX 1A", 1);
  for (const name of ["Debian Minimal", "Ubuntu Desktop"]) world.addTemplate({ name });
  const computer = newComputer(sim.env);
  const { stdout } = await computer.ok(["deployment", "apply", join(ROOT, "examples/networks-lab.yaml")]);
  expect(stdout).toContain('- Add the machine "router" from "Debian Minimal": 1 vCPU, 1 GiB');

  expect(await computer.json(["network", "list"])).toContainEqual({ id: "personal", name: "Personal" });
  const { machines } = await computer.json(["deployment", "show", "networks"]);
  expect(machines[1]).toMatchObject({ name: "server", hardware: { networks: ["personal", "wireguard"] } });
  const { interfaces } = await computer.json(["show", "router @ Networks 2B"]);
  expect(interfaces[1]).toEqual({ network: "personal", mac: expect.stringMatching(/^52:54:00(:\w\w){3}$/) });

  const watch = computer.start(["deployment", "show", "networks", "--watch", "--student", "student01"]);
  await watch.waitFor(/student01-server\tStopped/);
  world.setState(
    world.desktops.find(({ name, userId }) => /^server/.test(name) && userId !== world.teacher.id).id,
    "Started",
  );
  await watch.waitFor(/student01-server\tStarted/);

  const exported = (await computer.ok(["deployment", "export", "networks"])).stdout;
  expect((await computer.json(["deployment", "apply", writeLabFile(exported)])).changes).toEqual([]);
  const { changes } = await computer.json(["deployment", "edit", "networks", "--no-students-may-reset", "--dry-run"]);
  expect(changes).toMatchObject([
    { action: "shut-down", destructive: true },
    { action: "forbid-reset", destructive: false, description: expect.stringContaining("reset") },
  ]);
  const failed = await computer.run([
    "deployment",
    "apply",
    writeLabFile(`${exported}colour: red\n`.replace("SMX 1A", "Nobody")),
  ]);
  expect([failed.code, failed.stderr]).toEqual([
    1,
    expect.stringMatching(/2 problems:\n {2}line 5: .*Nobody.*\n {2}line \d+: "colour"/),
  ]);
});
