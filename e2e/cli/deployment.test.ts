import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { expectFailure } from "../support/account-with";
import { newComputer } from "../support/cli";
import { GENERATIONS, LATE_EVENTS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

/** A teacher with a class of three, and a desktop of their own in it. */
async function setUp(api) {
  const sim = await simulatorForTest({ api, desktops: 0, delays: { ...LATE_EVENTS, deploy: 100 } });
  const { world } = sim;
  const { group } = world.addClass("SMX 1A", 3);
  const { id } = world.addDeployment({ name: "Networks", allowed: { groups: [group.id] } });
  const desktops = () => world.desktops.filter(({ deploymentId }) => deploymentId === id);
  const desktopOf = (username) => desktops().find(({ userId }) => userId === world.user(username).id);
  const states = [];
  world.desktops.onChange(({ after }) => states.push(after?.state));
  return { sim, world, group, desktops, desktopOf, states, computer: newComputer(sim.env) };
}

const names = (rows) => rows.map(({ name }) => name);

describe.each(GENERATIONS)("isard deployment on %s", (api) => {
  it("makes a class for a group and a user, and shows it", async () => {
    const { world, computer } = await setUp(api);
    world.addUser({ username: "nuria", name: "Núria D'Alòs" });
    const create = ["deployment", "create", "L'aula & co", "-t", "fedora", "-g", "smx 1a", "-u", "nuria"];
    const made = await computer.json([...create, "--vcpus", "3", "--hidden", "--wait"]);
    expect(made).toMatchObject({ name: "L'aula & co", total: 5, visible: false, templateName: "Fedora Server" });
    expect(world.desktop(made.desktops[0].id).hardware.vcpus).toBe(3);

    const shown = await computer.json(["deployment", "show", "aula"]);
    expect(shown.desktops.find(({ name }) => name === "nuria")).toMatchObject({
      student: { name: "Núria D'Alòs", username: "nuria" },
      state: "Stopped",
      mine: false,
    });
    expect((await computer.ok(["deployment", "ls"])).stdout).toBe(
      "L'aula & co\tFedora Server\t0/5\tno\towner\nNetworks\tFedora Server\t0/4\tyes\towner\n",
    );
    expect((await computer.run(create)).stderr).toContain("L'aula & co");
    expect(world.deployments.all()).toHaveLength(2);
  });

  it("tells a student that it is for teachers, before anything else", async () => {
    const { sim } = await setUp(api);
    const computer = newComputer({ ...sim.env, ISARD_USERNAME: "student01", ISARD_PASSWORD: "demo-student01" });
    for (const args of [["list"], ["create", "My class"]]) {
      const { code, stderr } = await computer.run(["deployment", ...args, "--json"]);
      expect([code, stderr]).toEqual([1, expect.stringContaining('"teachers-only"')]);
    }
    expect(sim.requests.filter(({ path }) => path.includes("deployment"))).toEqual([]);
  });

  it("starts chosen students, and never cuts the power to stop or hide", async () => {
    const { world, desktopOf, states, computer } = await setUp(api);
    const started = await computer.json(["deployment", "start", "net", "-s", "student0[12]", "-s", "Carla", "--wait"]);
    expect(names(started)).toEqual(["student01", "student02", "student03"]);
    expect(desktopOf("teacher").state).toBe("Stopped");

    world.setGuest(desktopOf("student01").id, { obeysShutdown: false });
    await computer.ok(["deployment", "stop", "net", "-s", "student01"]);
    const hidden = await computer.run(["deployment", "hide", "net"]);
    expect(hidden.code).toBe(0);
    await computer.ok(["deployment", "hide", "net"]);
    await expect.poll(() => desktopOf("student02").state).toBe("Stopped");
    expect(desktopOf("student01").state).toBe("Shutting-down");
    expect(states).not.toContain("Stopping");
    expect(world.deployment("Networks").visible).toBe(false);

    await computer.ok(["deployment", "unhide", "net"]);
    expect(world.deployment("Networks").visible).toBe(true);
  });

  it("adds late joiners, and edits the roster only with consent", async () => {
    const { world, group, desktopOf, computer } = await setUp(api);
    world.addUser({ username: "late", groupId: group.id });
    world.addUser({ username: "guest", name: "A Guest" });
    expect(names(await computer.json(["deployment", "sync", "Networks"]))).toEqual(["late"]);

    world.setState(desktopOf("late").id, "Started");
    const add = ["deployment", "roster", "Networks", "--add-user", "guest"];
    expect((await computer.run(add)).stderr).toContain("only while all its desktops are stopped");
    world.setState(desktopOf("late").id, "Stopped");
    const roster = await computer.json(add);
    expect([names(roster.groups), names(roster.users)]).toEqual([["SMX 1A"], ["A Guest", "Marta Puig"]]);
    await expect.poll(() => desktopOf("guest")?.state).toBe("Stopped");

    const remove = ["deployment", "roster", "Networks", "--remove-user", "guest"];
    expectFailure(await computer.run(remove), 2, /needs your confirmation/);
    expect(desktopOf("guest")).toBeDefined();
    expect((await computer.ok([...remove, "--yes"])).stderr).toContain("1 desktop is deleted for good");
    await expect.poll(() => desktopOf("guest")).toBeUndefined();
    expect(desktopOf("student01")).toBeDefined();
  });

  it("takes a co-teacher, who may run the class but not delete it", async () => {
    const { sim, world, computer } = await setUp(api);
    world.addUser({ username: "jordi", name: "Jordi Camps", role: "advanced" });
    const { code, stderr } = await computer.run([
      "deployment",
      "teachers",
      "net",
      "--add",
      "jordi",
      "--add",
      "student01",
    ]);
    expect([code, stderr]).toEqual([1, expect.stringContaining('did not take "Aina Vidal"')]);

    const colleague = newComputer({ ...sim.env, ISARD_USERNAME: "jordi", ISARD_PASSWORD: "demo-jordi" });
    await colleague.ok(["deployment", "start", "net", "-s", "student01", "--wait"]);
    expect((await colleague.run(["deployment", "delete", "Networks", "-y"])).stderr).toContain("Only the owner");
    expect(await computer.json(["deployment", "teachers", "net", "--remove", "jordi"])).toEqual([]);
  });

  it("resets one desktop and deletes the class, by exact names only", async () => {
    const { sim, world, desktops, desktopOf, states, computer } = await setUp(api);
    for (const { id } of desktops()) world.setState(id, "Started");
    expectFailure(await computer.run(["deployment", "reset", "Networks", "Bie", "-y"]), 1, /is named exactly "Bie"/);
    await computer.ok(["deployment", "reset", "Networks", "student02", "-y"]);
    const resets = sim.requests.filter(({ path }) => path.includes("recreate"));
    expect(resets).toMatchObject([{ path: expect.stringContaining(desktopOf("student02").id), status: 200 }]);
    expect(states).not.toContain("Stopping");

    expectFailure(await computer.run(["deployment", "rm", "Netw", "-y"]), 1, /No class is named exactly "Netw"/);
    expect(await computer.json(["deployment", "rm", "Networks", "-y"])).toMatchObject({ permanent: false });
    expect(await computer.json(["deployment", "list"])).toEqual([]);
  });

  it("does nothing twice when a reply is lost", async () => {
    const { sim, world, desktopOf, states, computer } = await setUp(api);
    world.setState(desktopOf("student01").id, "Started");
    const lost = [
      sim.faults.reset({ method: "POST", path: /deployments?$/ }),
      sim.faults.errorPage(502, { path: "visib", takesEffect: true }),
      sim.faults.reset({ path: "stop" }),
    ];
    await computer.ok(["deployment", "create", "Databases", "-t", "fedora", "-g", "SMX 1A"]);
    await computer.ok(["deployment", "hide", "Networks", "--wait"]);
    expect(lost.map(({ hits }) => hits)).toEqual([1, 1, 1]);
    expect(world.deployments.all()).toMatchObject([{ visible: false }, { name: "Databases" }]);
    expect(states).not.toContain("Stopping");
  });

  it("ends by itself where the socket is blocked, and times out with its own code", async () => {
    const { sim, world, computer } = await setUp(api);
    sim.faults.blockWebSockets();
    await computer.ok(["deployment", "start", "net", "-s", "student01", "--wait"]);
    world.delays.start = Infinity;
    const late = await computer.run(["deployment", "start", "net", "-s", "student02", "--wait", "--timeout", "1"]);
    expect(late.code).toBe(124);
  });

  it("opens the window on a running student's screen", async () => {
    const { world, desktopOf, computer } = await setUp(api);
    const view = ["deployment", "view", "net", "Aina Vidal"];
    expect((await computer.run(view)).stderr).toContain("The desktop of Aina Vidal is not running");
    const { id } = world.setState(desktopOf("student01").id, "Started");
    // With no PATH there is no browser to open, so it only prints the address.
    await computer.start(view, { env: { PATH: "" } }).waitFor(`/console/${id}/Aina%20Vidal`);
  });

  it("exports links for Excel, with no formula", async () => {
    const { world, computer } = await setUp(api);
    world.users.update(world.user("student01").id, { name: '=HYPERLINK("x"), Núria' });
    const path = join(computer.home, "links.csv");
    await computer.ok(["deployment", "links", "net", "-o", path]);
    const csv = readFileSync(path, "utf8");
    expect(csv).toMatch(/^\uFEFF"username";"name";"email";"url"\r\n/);
    expect(csv).toContain(`"student01";"'=HYPERLINK(""x""), Núria";"student01@school.example";"https://`);
    if (process.platform !== "win32") expect(statSync(path).mode & 0o777).toBe(0o600);

    const renewed = await computer.json(["deployment", "links", "Networks", "--renew", "-y"]);
    expect(renewed.map(({ url }) => csv.includes(url))).toEqual([false, false, false, false]);
  });
});

it("selects a class's machines, and takes several classes by a glob", async () => {
  const { world, group, computer } = await setUp("v3");
  world.addLab({ name: "Networks lab", machines: ["router", "server"], allowed: { groups: [group.id] } });
  const server = ["Networks lab", "--student", "student01", "--machine", "server"];
  expect(await computer.json(["deployment", "restart", ...server, "--wait"])).toMatchObject([
    { ok: true, class: "Networks lab", machine: "server", state: "Started" },
  ]);
  const reset = ["deployment", "reset", "Networks lab", "--yes"];
  expectFailure(await computer.run([...reset, "student01"]), 1, /student01-router, student01-server/);
  expect(await computer.json([...reset, "--all"])).toMatchObject(Array(6).fill({ ok: true, state: "Stopped" }));
  expect(await computer.json(["deployment", "delete", "net*", "--yes"])).toMatchObject([
    { name: "Networks", ok: true, permanent: false },
    { name: "Networks lab", ok: true, permanent: false },
  ]);
});
