import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

/** Runs a command that must succeed, and returns its JSON. */
async function json(computer, line) {
  const { code, stdout, stderr } = await computer.run([...line.split(" "), "--json"]);
  expect(code, `${line}: ${stderr}`).toBe(0);
  return JSON.parse(stdout);
}

test.each(GENERATIONS)("a student installs a system from an ISO on %s", async (api) => {
  const sim = await simulatorForTest({ api, desktops: 0 });
  const { world } = sim;
  const [{ username, password }] = world.addClass("SMX", 1).students;
  const iso = world.addMedia({ name: "debian-13", content: "manual-installer" });
  const student = newComputer({ ...sim.env, ISARD_USERNAME: username, ISARD_PASSWORD: password });
  await json(newComputer(sim.env), "media share debian --group SMX");

  await json(student, "create my-debian --iso debian --disk 20");
  expect(world.desktop("my-debian").guest.installed).toBe(false);
  expect(await json(student, "show my-debian")).toMatchObject({
    diskGiB: 20,
    hardware: { bootOrder: ["iso"], isos: [{ id: iso.id }] },
  });

  // The installer runs, and has no address.
  await json(student, "start my-debian --wait");
  expect(world.desktop("my-debian")).toMatchObject({ state: "Started", ip: null, guest: { installed: true } });
  await json(student, "stop my-debian --wait");

  expect((await json(student, "edit my-debian --no-iso")).hardware).toMatchObject({ bootOrder: ["disk"], isos: [] });
  const { code, stdout } = await student.run(["exec", "my-debian", "--start", "--", "echo", "installed"]);
  expect([code, stdout]).toEqual([0, "installed\n"]);
});

test.each(GENERATIONS)("two processes that ask for one disk size grow it once on %s", async (api) => {
  const sim = await simulatorForTest({ api, desktops: 1, delays: { diskInfo: 500 } });
  const computer = newComputer(sim.env);
  await json(computer, "list");
  const results = await Promise.all([1, 2].map(() => json(computer, "edit desktop-001 --disk 60")));
  expect(results.map(({ diskGiB }) => diskGiB)).toEqual([60, 60]);
  expect(sim.world.desktop("desktop-001").diskSize).toBe(60);
});
