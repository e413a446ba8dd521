import { describe, expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { GENERATIONS } from "../support/simulator";

const CREATES = /^POST .*desktop$/;

describe.each(GENERATIONS)("on %s", (api) => {
  test("create uses the template's hardware, or what is asked for", async () => {
    const { isard, world } = await accountWith(api);
    world.addTemplate({ name: "Big Ubuntu", hardware: { vcpus: 8, memory: 16 } });
    expect(await isard.json(["create", "plain", "-t", "big ubunto", "-d", "For tests"])).toMatchObject({
      id: world.desktop("plain").id,
      state: "Stopped",
      description: "For tests",
    });
    const inherited = { vcpus: 8, memory: 16, bootOrder: ["disk"], interfaces: ["default", "wireguard"] };
    expect(world.desktop("plain").hardware).toMatchObject(inherited);

    await isard.ok(["create", "custom", "-t", "fedora", "--vcpus", "3", "--memory", "1.5", "--start"]);
    expect(world.desktop("custom")).toMatchObject({ state: "Started", hardware: { vcpus: 3, memory: 1.5 } });
    expectFailure(await isard.run(["create", "plain", "-t", "fedora"]), 1, /already exists/);
    expectFailure(await isard.run(["create", "abc", "-t", "fedora"]), 2, /4-50/);
  });

  test("hardware that the server would trim is refused first, with what is allowed", async () => {
    const { isard, world, sent } = await accountWith(api);
    world.setQuota({ vcpus: 1, memory: 2 });
    const create = (...flags) => isard.run(["create", "small", "-t", "Fedora Server", ...flags]);
    expectFailure(await create("--vcpus", "4"), 1, /up to 1 vCPU,/);
    expectFailure(await create("--memory", "8"), 1, /up to 2 GiB/);
    expectFailure(await create("--network", "campus"), 1, /Choose from: .*default/i);
    expect(sent(CREATES)).toEqual([]);
    expect((await create()).code).toBe(0);
    expect(world.desktop("small").hardware).toMatchObject({ vcpus: 1, memory: 2 });
  });

  test("a create whose reply is lost is looked up, not sent again", async () => {
    const { isard, sim, names, sent } = await accountWith(api);
    sim.faults.reset({ method: "POST", path: /desktop$/ });
    expect(await isard.json(["create", "only-once", "-t", "Fedora Server"])).toMatchObject({ name: "only-once" });
    expect([names(), sent(CREATES).length]).toEqual([["only-once"], 1]);
  });

  test("a temporary desktop starts at once, and goes when it stops", async () => {
    const { isard, names } = await accountWith(api);
    const made = await isard.json(["create", "--temporary", "-t", "Fedora Server", "--start"]);
    expect(made).toMatchObject({ temporary: true, state: "Started" });
    expect((await isard.ok(["stop", made.id, "--wait"])).stderr).toContain("will soon delete it");
    await expect.poll(names).toEqual([]);
  });

  test("a name with an apostrophe and an ampersand lasts through three edits, and nothing else is lost", async () => {
    const name = "l'aula & més";
    const { isard } = await accountWith(api);
    await isard.ok(["create", name, "-t", "Fedora Server"]);
    const before = await isard.json(["show", name, "--show-password"]);
    await isard.ok(["edit", name, "--vcpus", "3"]);
    await isard.ok(["edit", name, "-d", "<b>R&D</b>"]);
    await isard.ok(["edit", name, "--memory", "2"]);
    expect(await isard.json(["show", name, "--show-password"])).toEqual({
      ...before,
      name,
      description: "<b>R&D</b>",
      hardware: { ...before.hardware, vcpus: 3, memoryGiB: 2 },
    });
  });

  test("edit refuses a running desktop, and notices an edit that the server dropped", async () => {
    const { isard, sim, world } = await accountWith(api, [{ name: "running", state: "Started" }, "stopped"]);
    expectFailure(await isard.run(["edit", "running", "--vcpus", "3"]), 1, /only while it is stopped/);
    expectFailure(await isard.run(["edit", "stopped", "--name", "running"]), 1, /already exists/);
    const fault = sim.faults.replyWith({ status: 200, headers: {}, body: "{}" }, { method: "PUT" });
    expectFailure(await isard.run(["edit", "stopped", "--vcpus", "3"]), 1, /did not keep.*vcpus/);
    fault.lift();
    await isard.ok(["edit", "stopped", "--name", "renamed"]);
    expect(world.desktop("renamed").state).toBe("Stopped");
  });

  test("delete --yes takes only an exact name", async () => {
    const { isard, names, sent } = await accountWith(api, ["fedora-exam"]);
    expectFailure(await isard.run(["delete", "fedora", "--yes"]), 1, /Did you mean "fedora-exam"/);
    expectFailure(await isard.run(["delete", "", "--yes"]), 1, /No desktop is named/);
    expectFailure(await isard.run(["delete", "fedora-exam"]), 2, /--yes/);
    expect([names(), sent(/^DELETE/)]).toEqual([["fedora-exam"], []]);
  });

  test("a deleted desktop waits in the trash, unless it is deleted for good", async () => {
    const { isard, world, names } = await accountWith(api, ["lab-1", "lab-2", "other"]);
    world.addDeployment({ name: "lab-class" });
    const deleted = await isard.run(["rm", "lab-*", "-y", "--json"]);
    expect(deleted.stderr).toMatch(/skips the trash.*lab-class/);
    expect(JSON.parse(deleted.stdout).map(({ permanent }) => permanent)).toEqual([false, false, true]);
    expect((await isard.ok(["delete", "other", "--permanent", "-y"])).stdout).toBe("other: deleted permanently\n");
    expect((await isard.json(["trash"])).map(({ name }) => name).sort()).toEqual(["lab-1", "lab-2"]);

    await isard.ok(["trash", "restore", "lab-1"]);
    await isard.ok(["trash", "delete", "lab-2", "--yes"]);
    expect(names()).toEqual(["lab-1"]);
    await expect.poll(() => world.trash.filter(({ state }) => state === "recycled")).toEqual([]);
  });

  test("one command may follow another at once, however long the server caches a row", async () => {
    const { isard, world } = await accountWith(api, [], { delays: { rowCache: 60_000 } });
    await isard.ok(["create", "hurried", "-t", "Fedora Server", "--start"]);
    await isard.ok(["show", "hurried"]);
    await isard.ok(["stop", "hurried", "--wait"]);
    await isard.ok(["edit", "hurried", "--vcpus", "3"]);
    await isard.ok(["restart", "hurried", "--wait"]);
    await isard.ok(["reset", "hurried", "--yes"]);
    const { id } = await isard.json(["template", "promote", "hurried", "-n", "In a hurry"]);
    await isard.ok(["template", "edit", id, "--memory", "2"]);
    await isard.ok(["template", "edit", id, "--name", "At leisure"]);
    expect(world.template(id)).toMatchObject({ name: "At leisure", hardware: { vcpus: 3, memory: 2 } });
  });

  test("delete says so when the server has no trash", async () => {
    const { isard, world } = await accountWith(api, ["doomed"]);
    world.settings.recycleBinHours = 0;
    const { stdout, stderr } = await isard.ok(["delete", "doomed", "--yes"]);
    expect(stderr).toContain("no trash");
    expect(stdout).toContain("permanently");
  });

  test("reset shuts down first, and a student is told before anything stops", async () => {
    const { isard, world, sent, asStudent } = await accountWith(api, [{ name: "worn", state: "Started" }]);
    expect(await isard.json(["reset", "worn", "--yes"])).toMatchObject({ state: "Stopped" });
    world.setState("worn", "Failed");
    expect(await isard.json(["reset", "worn", "--yes"])).toMatchObject({ state: "Stopped" });
    expect(sent(/recreate/)).toHaveLength(2);

    const { student, isard: theirs } = asStudent();
    world.addDesktop({ ...world.desktop("worn"), id: "theirs", name: "theirs", state: "Started", userId: student.id });
    expectFailure(await theirs.run(["reset", "theirs", "--yes"]), 1, /may not reset/);
    expect(world.desktop("theirs").state).toBe("Started");
  });
});
