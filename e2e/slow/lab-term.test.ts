import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { LAB, labWith, writeLabFile } from "../support/lab-file";
import { GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

test.each(GENERATIONS)("a term with a lab of 30 students on %s", { timeout: 300_000 }, async (api) => {
  const sim = await simulatorForTest({ api, desktops: 0 });
  const { world } = sim;
  world.addClass("SMX", 30);
  const computer = newComputer(sim.env);
  const deployment = (...args) => computer.json(["deployment", ...args]);
  const desktopIds = () => world.desktops.all().map(({ id }) => id);

  await deployment("apply", writeLabFile(LAB), "--wait");
  expect(await deployment("list")).toMatchObject([{ name: "Networks", total: 31 * 3 }]);

  await deployment("start", "Networks", "--machine", "server", "--wait");
  const exec = ["exec", "--json", "--deployment", "Networks", "--machine", "server"];
  const ran = await computer.ok([...exec, "--", "sh", "-c", "echo done > work.txt"]);
  expect(JSON.parse(ran.stdout)).toMatchObject(Array(30).fill({ machine: "server", ok: true }));
  await deployment("stop", "Networks", "--wait");

  world.addUser({ username: "avidal", name: "Aina Vidal Late" });
  writeFileSync(join(computer.home, "late.csv"), "Nom;Cognoms\r\nAina;Vidal Late\r\n");
  await deployment("roster", "Networks", "--from-file", "late.csv");
  await expect.poll(() => desktopIds().length).toBe(32 * 3);

  await deployment("start", "Networks", "--machine", "server", "--student", "student01", "--wait");
  const before = desktopIds();
  const bigger = labWith({
    students: { groups: ["SMX"], users: ["avidal"] },
    machines: { server: { memory: 3 }, dns: {} },
  });
  const { changes } = await deployment("apply", writeLabFile(bigger), "--yes", "--wait");
  expect(changes.map(({ action }) => action)).toEqual(["shut-down", "edit-machine", "add-machine"]);
  expect(desktopIds()).toHaveLength(32 * 4);
  expect(desktopIds()).toEqual(expect.arrayContaining(before));
  expect(world.desktops.filter(({ hardware }) => hardware.memory === 3)).toHaveLength(32);

  const exported = (await computer.ok(["deployment", "export", "Networks"])).stdout;
  expect((await deployment("apply", writeLabFile(exported))).changes).toEqual([]);

  const { folder, results } = await deployment("collect", "Networks", "work.txt", "--output", "work", "--start");
  expect(results).toHaveLength(31 * 4);
  const complete = results.filter(({ status }) => status === "complete");
  expect(complete).toMatchObject(Array(30).fill({ machine: "server" }));
  for (const { student } of complete)
    expect(readFileSync(join(folder, student, "server", "work.txt"), "utf8")).toBe("done\n");

  await deployment("delete", "Networks", "--yes");
  expect([world.deployments.all(), desktopIds()]).toEqual([[], []]);
});
