import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../support/environment";
import { GENERATIONS } from "../support/simulator";
import { GUEST, isWrite, setUpTemplateBuild, UNATTENDED } from "../support/template-build";

const NAME = "fedora-server-44";
const ARGS = [...UNATTENDED, "--guest-user", GUEST.username, "--password-stdin", "--promote"];
/** Two downloads, the desktop, the seed's edit, the start, the last edit, two deletions and the template. */
const WRITES = 9;
const START = /\/start/;
const PROMOTION = { method: "POST", path: /\/template$/ };

function expectBuiltOnce({ world, sim, liveMedia }) {
  expect(world.desktops.all()).toMatchObject([{ name: NAME, state: "Stopped", guest: { installed: true } }]);
  expect(world.templates.filter(({ name }) => name !== "Fedora Server")).toMatchObject([
    { name: NAME, credentials: GUEST, hardware: { bootOrder: ["disk"], isos: [] } },
  ]);
  expect(world.media.all()).toHaveLength(2);
  expect(liveMedia()).toEqual([]);
  expect(sim.requests.filter((request) => isWrite(request) && request.status >= 400 && request.status !== 401)).toEqual(
    [],
  );
}

describe.each(GENERATIONS)("on %s", (api) => {
  test.each(["while each write is in flight", "just after each write"])("killed %s, it continues", async (moment) => {
    const bench = await setUpTemplateBuild({ api, delays: { install: Infinity } });
    const { sim, world, computer, releases } = bench;
    const written = new Set();
    let running;
    let killNext = false;
    sim.faults.before(async () => {
      const request = sim.requests.at(-1);
      const key = JSON.stringify([request.method, request.path, request.body?.name, request.body?.hardware]);
      const isNew = isWrite(request) && !written.has(key);
      if (isNew) written.add(key);
      const kills = moment.startsWith("while") ? isNew : killNext;
      killNext = isNew;
      if (!kills) return;
      running.child.kill("SIGKILL");
      await running.done;
    });

    let kills = 0;
    for (; kills <= WRITES; kills++) {
      running = computer.start(ARGS, { input: GUEST.password });
      running.child.stderr.on(
        "data",
        (line) => /Installing/.test(line) && world.hypervisor.halt(world.desktop(NAME).id),
      );
      const { code, signal, stderr } = await running.done;
      if (signal === null) {
        expect(code, stderr).toBe(0);
        break;
      }
      // A release that comes out in between must not begin a second build.
      releases.newest = 45;
    }
    expect(kills).toBe(WRITES);
    expect(sim.requests.filter(({ path }) => START.test(path))).toHaveLength(1);
    expectBuiltOnce(bench);
  });

  test("killed before the start and the promotion reach the server, it sends them again", async () => {
    const bench = await setUpTemplateBuild({ api });
    for (const when of [{ path: START }, PROMOTION]) {
      const fault = bench.sim.faults.neverEnd({ ...when, takesEffect: false, times: 1 });
      const running = bench.computer.start(ARGS, { input: GUEST.password });
      await expect.poll(() => fault.hits).toBe(1);
      running.child.kill("SIGKILL");
      await running.done;
    }
    // The desktop has its password by now, so the name is enough.
    await bench.computer.ok(["template", "create", "--name", NAME, "--unattended", "--promote"]);
    expectBuiltOnce(bench);
  });

  test("with every write's reply lost, it looks each one up", async () => {
    const bench = await setUpTemplateBuild({ api });
    for (const method of ["POST", "PUT", "DELETE"]) bench.sim.faults.reset({ method, path: /^\/api\/v\d\/(?!socket)/ });
    bench.sim.faults.reset({ method: "GET", path: START });
    await bench.computer.ok(ARGS, { input: GUEST.password });
    expect(bench.sim.requests.filter(isWrite)).toHaveLength(WRITES);
    expectBuiltOnce(bench);
  });
});

test("continues after Ctrl-C, a lost session and a sign-out, and stores no password", async () => {
  const bench = await setUpTemplateBuild({ delays: { install: Infinity } });
  const { computer, world, sim } = bench;
  const first = computer.start(ARGS, { input: GUEST.password });
  await first.waitFor("Installing");
  first.child.kill("SIGINT");
  expect(await first.done).toMatchObject({ code: 130, stderr: expect.stringContaining("same command continues") });
  expect(readFileSync(join(computer.configDir, "template-builds.json"), "utf8")).not.toContain("aula");

  world.hypervisor.halt(world.desktop(NAME).id);
  sim.faults.revokeSessions({ method: "DELETE" });
  const withoutCredentials = { input: GUEST.password, env: { ISARD_USERNAME: "", ISARD_PASSWORD: "" } };
  expect((await computer.run(ARGS, withoutCredentials)).code).toBe(4);

  await computer.run(["logout"]);
  await computer.ok(ARGS, { input: GUEST.password });
  expectBuiltOnce(bench);
});

test("continues a build stored in the first format", async () => {
  const { computer, world, sim } = await setUpTemplateBuild();
  const { id } = world.addDesktop({
    name: NAME,
    description: "(build 0123456789ab)",
    hardware: { bootOrder: ["iso"] },
  });
  const sample = readFileSync(join(ROOT, "e2e/fixtures/stored/template-builds.v1.json"), "utf8");
  mkdirSync(computer.configDir, { recursive: true });
  const stored = sample.replace("https://vdi.example.org user-1", `${sim.url} ${world.teacher.id}`);
  writeFileSync(join(computer.configDir, "template-builds.json"), stored);
  expect((await computer.json(UNATTENDED)).desktop.id).toBe(id);
  expect(world.desktop(id).hardware.bootOrder).toEqual(["disk"]);
  expect(world.media.all()).toEqual([]);
});
