import { describe, expect, test, vi } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";
import { groupDeployments } from "./group-deployments";

const MACHINES = ["router", "server", "client"];
const CLASS = { class: { name: "Networks" } };
const RUNNING = { ...CLASS, waitFor: "running" };

async function setUp(api) {
  const { sim, world, account } = await connect({ api });
  const { group, students } = world.addClass("SMX", 2);
  const addLab = (name, more) => world.addLab({ name, machines: MACHINES, allowed: { groups: [group.id] }, ...more });
  const deployments = addLab("Networks");
  const desktopOf = ({ id }, machine) =>
    world.desktops.find(({ userId, name }) => userId === id && name === `${machine} @ Networks`);
  return { sim, world, account, classes: account.classes, group, students, deployments, addLab, desktopOf };
}

const names = (outcomes) => outcomes.map(({ item, ok }) => (ok ? item.name : `${item.name} failed`));

describe("grouping", () => {
  const deployment = (name, desktopNames = [name], more = {}) => ({
    id: name,
    name,
    recipes: desktopNames.map((desktopName) => ({ desktopName, templateName: "Debian" })),
    owned: true,
    ownerId: "marta",
    ...more,
  });
  const grouped = (...deployments) =>
    groupDeployments(deployments).map(({ name, machines }) => [name, ...machines.map((machine) => machine.name)]);

  test("orders machines by position, after a plain deployment of the class's name", () => {
    const listed = [deployment("Lab [10 client]"), deployment("Lab [2 server]"), deployment("Lab", ["Debian 12"])];
    expect(grouped(...listed)).toEqual([["Lab", "Debian 12", "server", "client"]]);
  });

  test("keeps apart other owners' classes, second copies and names that only look alike", () => {
    const theirs = deployment("Lab [2 server]", undefined, { owned: false, ownerId: "pere" });
    const listed = [deployment("Lab [1 router]"), deployment("Lab [1 router]"), theirs, deployment("Lab [2025]")];
    expect(grouped(...listed)).toEqual([
      ["Lab [2025]", "Lab [2025]"],
      ["Lab", "router"],
      ["Lab", "router"],
      ["Lab", "server"],
    ]);
  });

  test("names machines by their desktops where the keys would clash", () => {
    expect(grouped(deployment("Lab", ["pc @ home", "PC @ office"]))).toEqual([["Lab", "pc @ home", "PC @ office"]]);
  });
});

describe.each(GENERATIONS)("a class of three machines on %s", (api) => {
  test("is one class, also for a co-teacher and beside another class with a router", async () => {
    const { world, classes, addLab, deployments } = await setUp(api);
    const owner = world.addUser({ username: "pere", role: "advanced" });
    addLab("Systems", { userId: owner.id, coOwnerIds: [world.teacher.id] });
    const machines = MACHINES.map((name) => ({ name }));
    expect(await classes.list({})).toMatchObject([
      { name: "Networks", total: 9, owned: true, machines },
      { name: "Systems", total: 9, owned: false, machines },
    ]);
    const { desktops } = await classes.show({ class: { id: deployments.at(-1).id }, students: ["student0?"] }, {});
    expect(desktops.map(({ label }) => label)).toEqual(
      ["student01", "student02"].flatMap((student) => MACHINES.map((machine) => `${student}-${machine}`)),
    );
  });

  test("starts a student's other machines only once one runs, also if the first fails", async () => {
    const { world, classes, students, desktopOf } = await setUp(api);
    world.makeStartFail(desktopOf(students[1], "router").id);
    const startedAlone = [];
    world.desktops.onChange(({ before, after }) => {
      if (before?.state !== "Stopped" || after?.state === "Stopped") return;
      const hasRunning = world.desktops.find(({ userId, state }) => userId === after.userId && state === "Started");
      if (!hasRunning) startedAlone.push(after.id);
    });
    const outcomes = await classes.start({ ...RUNNING, students: ["student01", "student02"] }, {});
    expect(outcomes.map(({ error }) => error?.code)).toEqual([
      undefined,
      undefined,
      undefined,
      expect.stringMatching(/^class-start-failed/),
      undefined,
      undefined,
    ]);
    const expected = [
      desktopOf(students[0], "router"),
      desktopOf(students[1], "router"),
      desktopOf(students[1], "server"),
    ];
    expect(startedAlone.sort()).toEqual(expected.map(({ id }) => id).sort());
  });

  test("is hidden, shared, linked and deleted as a whole", async () => {
    const { world, classes, students, desktopOf } = await setUp(api);
    const colleague = world.addUser({ username: "pere", role: "advanced" });
    await classes.coTeachers({ ...CLASS, add: ["pere"] }, {});
    const { links, csv } = await classes.links(CLASS, {});
    const { url } = links.find(({ username, machine }) => username === "student02" && machine === "client");
    expect(url).toContain(desktopOf(students[1], "client").directToken);
    expect(csv).toContain(`"${url}";"client"`);

    world.setState(desktopOf(students[0], "client").id, "Started");
    const { outcomes } = await classes.hide({ ...CLASS, wait: true, confirmed: true }, {});
    expect(names(outcomes)).toEqual(["student01-client"]);
    for (const each of world.deployments.all())
      expect(each).toMatchObject({ visible: false, coOwnerIds: [colleague.id] });

    world.setState(desktopOf(students[0], "server").id, "Started");
    expect((await classes.delete({ ...CLASS, confirmed: true }, {})).outcomes).toMatchObject([{ ok: true }]);
    expect([...world.deployments.all(), ...world.desktops.all()]).toEqual([]);
  });
});

describe("on 16, where each machine is a deployment", () => {
  test("a late joiner gets every machine, by a sync or by the roster", async () => {
    const [bySync, byRoster] = await Promise.all([setUp("v3"), setUp("v3")]);
    bySync.world.addUser({ username: "late", groupId: bySync.group.id });
    const late = byRoster.world.addUser({ username: "late" });
    const [added] = await Promise.all([
      bySync.classes.sync(CLASS, {}),
      byRoster.classes.roster({ ...CLASS, users: { add: ["late"] } }, {}),
    ]);
    expect(added.map(({ label }) => label)).toEqual(MACHINES.map((machine) => `late-${machine}`));
    expect(byRoster.world.desktops.filter(({ userId }) => userId === late.id)).toHaveLength(3);
  });

  test("a class that is hidden in part is shown whole", async () => {
    const { world, classes, deployments } = await setUp("v3");
    world.deployments.update(deployments[1].id, { visible: false });
    expect(await classes.list({})).toMatchObject([{ visible: false }]);
    await classes.unhide(CLASS, {});
    expect(world.deployments.all().map(({ visible }) => visible)).toEqual([true, true, true]);
  });

  test("restart and extend take the running desktops of the selected machine", async () => {
    const { world, classes, students, desktopOf } = await setUp("v3");
    world.settings.timeLimit = { minutes: 60, warnBefore: 5, extendBy: 30, maxExtensions: 1 };
    for (const machine of ["router", "server"]) world.setState(desktopOf(students[0], machine).id, "Started");
    const input = { ...RUNNING, machines: ["SERVER"] };
    await expect(classes.restart(input, {})).rejects.toMatchObject({ code: "consent-needed" });
    expect(names(await classes.restart({ ...input, confirmed: true }, {}))).toEqual(["student01-server"]);
    const { shutdownAt } = desktopOf(students[0], "server");
    expect(await classes.extend(CLASS, {})).toMatchObject([
      { error: { code: "extension-without-shutdown" } },
      { ok: true },
    ]);
    expect(desktopOf(students[0], "server").shutdownAt).toBe(shutdownAt + 30 * 60_000);
  });

  test("a reset of one machine asks once, and spares the teacher's", async () => {
    const { classes } = await setUp("v3");
    const input = { ...CLASS, machines: ["client"] };
    await expect(classes.resetMany(input, {})).rejects.toMatchObject({ code: "consent-needed" });
    const prompter = { canAsk: true, notify() {}, confirm: vi.fn(async () => true) };
    expect(names(await classes.resetMany(input, { prompter }))).toEqual(["student01-client", "student02-client"]);
    expect(prompter.confirm.mock.calls.map(([{ params }]) => params.count)).toEqual([2]);
  });
});

test("a selection that is unknown or not one desktop is refused with the choices", async () => {
  const { classes } = await setUp("v4");
  await expect(classes.start({ ...CLASS, machines: ["serv"] }, {})).rejects.toMatchObject({
    code: "class-machine-unknown",
    params: { machines: "router, server, client" },
  });
  await expect(classes.reset({ ...CLASS, students: ["student01"], confirmed: true }, {})).rejects.toMatchObject({
    code: "class-several-desktops",
    params: { labels: "student01-router, student01-server, student01-client" },
  });
});

test("a class from 17's web page has machines named as its desktops, and keeps its released labels", async () => {
  const { world, classes, deployments, group } = await setUp("v4");
  const desktopSpecs = ["Windows 11", "Debian"].map((name) => ({ ...deployments[0].desktopSpecs[0], name }));
  world.addDeployment({ name: "Office", desktopSpecs, allowed: { groups: [group.id] } });
  const { desktops } = await classes.show({ class: { name: "Office" }, students: ["student01"] }, {});
  expect(desktops).toMatchObject([
    { machine: "Windows 11", usernameLabel: "student01-Windows 11" },
    { machine: "Debian", usernameLabel: "student01-Debian" },
  ]);
});

test("several classes are taken by a glob, and none if a name is unknown", async () => {
  const { world, classes, addLab } = await setUp("v3");
  addLab("Networks 2");
  addLab("Systems");
  const input = { classes: { names: ["net*"] }, students: ["student01"], machines: ["router"], confirmed: true };
  expect(names(await classes.start({ ...input, waitFor: "running" }, {}))).toEqual([
    "Networks/student01-router",
    "Networks 2/student01-router",
  ]);
  const withUnknown = { classes: { names: ["Systems", "Zoology"] }, confirmed: true };
  await expect(classes.delete(withUnknown, {})).rejects.toMatchObject({ code: "name-unknown" });
  expect(names((await classes.delete(input, {})).outcomes)).toEqual(["Networks", "Networks 2"]);
  expect(world.deployments.all().map(({ name }) => name.split(" ")[0])).toEqual(Array(3).fill("Systems"));
});

test("a command that starts its guests starts a student's first machine alone", async () => {
  const { world, account, students, desktopOf } = await setUp("v4");
  world.delays.start = Number.POSITIVE_INFINITY;
  const cancel = new AbortController();
  const input = { guests: { ...CLASS, students: ["student01", "student02"] }, command: ["true"], start: true };
  const running = (await account.loadGuests()).exec(input, { signal: cancel.signal });
  await expect.poll(() => desktopOf(students[1], "router").state, { timeout: 20_000 }).toBe("Starting");
  expect(MACHINES.map((machine) => desktopOf(students[0], machine).state)).toEqual(["Starting", "Stopped", "Stopped"]);
  cancel.abort();
  await running;
});
