import { describe, expect, test, vi } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { classesIn, LAB, labWith, writeLabFile } from "../../../../e2e/support/lab-file";
import { GENERATIONS } from "../../../../e2e/support/simulator";
import { ClassCreation } from "../classes/class-creation";

const CLASS = { class: { name: "Networks" } };

async function setUp(api, options) {
  const { sim, world, account } = await connect({ api, ...options });
  // This simulator adds a class's desktops at once, so the seconds of waiting for more are skipped. The slow suite keeps them.
  vi.spyOn(ClassCreation.prototype, "waitUntilQuiet").mockImplementation(function ({ id }) {
    return this.watcher
      .classDesktops(id)
      .waitForList((all) => !all.some(({ state }) => /Creating|Verifying/.test(state)));
  });
  const { group, students } = world.addClass("SMX", 2);
  const labs = await account.loadLabs();
  const apply = async (lab, more, ctx = {}) =>
    (await labs.applyFile({ path: writeLabFile(lab), wait: true, ...more }, ctx)).changes.map(({ action }) => action);
  const writes = () => sim.requests.filter(({ method, path }) => method !== "GET" && path.includes("deployment"));
  const named = (name) => world.desktops.filter((desktop) => desktop.name === name);
  const problemsOf = (lab, more) =>
    apply(lab, more).catch(
      (error) => error.describe("app").failures?.map(({ name, error }) => `${name} ${error.code}`) ?? error,
    );
  const addLab = (more) =>
    world.addLab({ name: "Networks", machines: ["router", "server"], allowed: { groups: [group.id] }, ...more });
  return { sim, world, account, labs, group, students, apply, writes, named, problemsOf, addLab };
}

describe.each(GENERATIONS)("on %s", (api) => {
  test("a class's name in another letter case makes no second class", async () => {
    const { addLab, problemsOf, writes } = await setUp(api);
    addLab();
    expect(await problemsOf(labWith({ name: "networks" }))).toEqual([expect.stringMatching(/:\d+ name-in-use$/)]);
    expect(writes()).toEqual([]);
  });

  test("apply creates a lab, and then neither its file nor its export changes anything", async () => {
    const { world, labs, apply, writes, named } = await setUp(api);
    world.addUser({ username: "pere", role: "advanced" });
    const lab = labWith({
      name: "L'aula & co",
      coTeachers: ["pere"],
      studentsMayReset: true,
      machines: { client: { memory: 0.3 } },
    });
    const plan = ["create-class", "add-machine", "add-machine", "add-machine", "allow-reset", "edit-co-teachers"];
    expect(await apply(lab, { dryRun: true })).toEqual(plan);
    expect(writes()).toEqual([]);
    expect(await apply(lab)).toEqual(plan);
    expect(world.desktops.all()).toHaveLength(9);
    for (const each of classesIn(world)) expect(each).toMatchObject({ coOwners: ["pere"], permissions: ["recreate"] });

    const count = writes().length;
    const { text } = await labs.export({ class: { name: "L'aula & co" } }, {});
    expect(text).toContain("networks: [default, personal, wireguard]");
    expect([await apply(lab), await apply(text), writes().length]).toEqual([[], [], count]);

    world.addClass("ASIX", 1);
    await apply(text.replace("L'aula & co", "Next year").replace("SMX", "ASIX"));
    expect(named("router @ Next year").map(({ hardware }) => hardware.interfaces)).toEqual(
      Array(2).fill(LAB.machines.router.networks),
    );
  });

  test("apply asks before a shutdown or a deletion, and keeps the other desktops", async () => {
    const { world, apply, writes, named } = await setUp(api);
    await apply(LAB);
    const ids = named("server @ Networks").map(({ id }) => id);
    world.setState(ids[0], "Started");
    world.addUser({ username: "late" });
    const server = { memory: 3, networks: ["wireguard", "personal"] };
    const lab = labWith({
      students: { users: ["student01", "late"] },
      visible: false,
      machines: { server, client: null, dns: {} },
    });
    const count = writes().length;
    await expect(apply(lab)).rejects.toMatchObject({ code: "consent-needed" });
    expect([writes().length, world.desktop(ids[0]).state]).toEqual([count, "Started"]);

    expect(await apply(lab, { confirmed: true })).toEqual([
      ...["shut-down", "add-students", "remove-students", "edit-machine", "edit-machine"],
      ...["add-machine", "remove-machine", "hide"],
    ]);
    const servers = named("server @ Networks");
    expect(servers.filter(({ id }) => ids.includes(id))).toHaveLength(2);
    expect(servers).toMatchObject(
      Array(3).fill({ visible: false, hardware: { memory: 3, interfaces: server.networks } }),
    );
    expect([named("client @ Networks").length, named("dns @ Networks").length]).toEqual([0, 3]);
    expect(await apply(lab)).toEqual([]);
  });

  test("apply reports every problem with its line, before any change", async () => {
    const { world, problemsOf, writes } = await setUp(api);
    world.setQuota({ memory: 4, deployments_total: 0 });
    world.addDesktop({ name: "client @ Networks" });
    const lines = [
      ["name: Networks"],
      ["colour: red", "yaml-unknown-key"],
      ["students: { groups: [Nobody] }", "name-unknown"],
      ["coTeachers: [student01]", "lab-not-a-teacher"],
      ["machines:", "lab-quota-deployments"],
      ["  router:"],
      ["    template: Fedora", "name-inexact"],
      ["    memory: 8", "hardware-too-much-memory"],
      ["    networks:"],
      ["      - default"],
      ["      - lan", "hardware-not-allowed"],
      ["      - Default", "lab-network-twice"],
      ["  client: { template: Fedora Server }", "lab-desktop-name-taken"],
      ["  my pc: { template: Fedora Server }", "lab-machine-name-invalid"],
      [`  ${"x".repeat(45)}: { template: Fedora Server }`, "lab-names-too-long"],
    ];
    const expected = lines.flatMap(([, code], index) => (code ? `lab.yaml:${index + 1} ${code}` : []));
    expect(await problemsOf(lines.map(([line]) => line).join("\n"))).toEqual(expected);
    expect(writes()).toEqual([]);
  });

  test("a class made without a file exports, gains a machine, and keeps its template", async () => {
    const { world, account, labs, group, apply, problemsOf } = await setUp(api);
    world.addDeployment({ name: "Networks", desktopName: "Pràctica 1", allowed: { groups: [group.id] } });
    const { text } = await labs.export(CLASS, {});
    expect(await apply(text)).toEqual([]);
    expect(await apply(`${text}  router: { template: Fedora Server }\n`)).toEqual(["add-machine"]);
    expect(await account.classes.list({})).toMatchObject([{ machines: [{ name: "Pràctica 1" }, { name: "router" }] }]);
    world.addTemplate({ name: "Debian" });
    expect(await problemsOf(text.replace("Fedora Server", "Debian"))).toEqual([
      expect.stringMatching(/lab-template-fixed/),
    ]);
  });

  test("edit renames a class and a machine, allows a reset, and keeps the desktops", async () => {
    const { world, account, labs, addLab, named } = await setUp(api);
    addLab({ description: "DHCP" });
    const ids = world.desktops.all().map(({ id }) => id);
    await expect(labs.edit({ ...CLASS, machineName: "gw" }, {})).rejects.toMatchObject({ code: "lab-choose-machine" });
    const change = {
      name: "Routing",
      studentsMayReset: true,
      machines: ["router"],
      machineName: "gw",
      hardware: { vcpus: 3 },
    };
    await labs.edit({ ...CLASS, ...change }, {});
    expect(await account.classes.list({})).toMatchObject([
      { name: "Routing", description: "DHCP", machines: [{ name: "gw" }, { desktopName: "server @ Routing" }] },
    ]);
    expect(world.desktops.all().map(({ id }) => id)).toEqual(ids);
    expect(named("gw @ Routing").map(({ hardware }) => hardware.vcpus)).toEqual([3, 3, 3]);
    await labs.edit({ class: { name: "Routing" }, hardware: { memoryGiB: 3 } }, {});
    for (const { permissions } of world.deployments.all()) expect(permissions).toEqual(["recreate"]);
  });

  test("a change whose reply is lost is looked up, and not sent again", async () => {
    const { sim, apply, named, writes } = await setUp(api);
    sim.faults.reset({ method: "POST", path: /deployments?$/, times: 1 });
    await apply(LAB);
    sim.requests.length = 0;
    sim.faults.reset({ method: "PUT", path: "deployment", times: 1 });
    await apply(labWith({ machines: { router: { memory: 2 } } }));
    expect([writes().length, named("router @ Networks").map(({ hardware }) => hardware.memory)]).toEqual([
      1,
      [2, 2, 2],
    ]);
  });
});

describe("the recipe ids of server 17", () => {
  const twoMachines = (keys) =>
    labWith({
      ...keys,
      machines: { router: { networks: undefined, vcpus: 3 }, server: { networks: undefined }, client: null },
    });

  test("a hidden class is refused, and shown only when the file says so or the user agrees", async () => {
    const { world, labs, addLab, apply, problemsOf, writes } = await setUp("v4");
    addLab({ visible: false });
    expect(await problemsOf(twoMachines({ visible: false }))).toEqual([expect.stringMatching(/lab-machine-hidden/)]);
    await expect(apply(twoMachines())).rejects.toMatchObject({ code: "consent-needed" });
    expect(writes()).toEqual([]);

    // The same change to every machine needs no ids.
    await labs.edit({ ...CLASS, hardware: { memoryGiB: 5 } }, {});
    expect(world.desktops.all()).toMatchObject(Array(6).fill({ visible: false, hardware: { memory: 5 } }));
    expect(await apply(twoMachines({ visible: true }))).toContain("unhide");
    expect(world.desktop("router @ Networks").hardware.vcpus).toBe(3);
  });

  test("a co-teacher with no desktop is refused", async () => {
    const { world, labs, addLab } = await setUp("v4");
    addLab({ userId: world.addUser({ username: "pere", role: "advanced" }).id, coOwnerIds: [world.teacher.id] });
    const edit = labs.edit({ ...CLASS, machines: ["server"], hardware: { vcpus: 3 } }, {});
    await expect(edit).rejects.toMatchObject({ code: "lab-machine-no-own-desktop" });
  });

  test("one desktop that was edited alone is not taken for the recipe", async () => {
    const { world, labs, addLab, named } = await setUp("v4");
    addLab();
    const [first, second] = named("router @ Networks");
    world.desktops.update(first.id, { hardware: { ...first.hardware, memory: 7 } });
    expect((await labs.get(CLASS, {})).machines[0].memory).toBe(second.hardware.memory);
  });
});

test("on 16, apply reports a roster that was saved and then refused, and the error's steps finish the change", async () => {
  const { world, account, students, apply } = await setUp("v3");
  const [stays, leaves] = students;
  const joins = world.addUser({ username: "late" });
  const labOf = (...users) => labWith({ students: { users: users.map(({ username }) => username) } });
  const counts = () => [leaves, joins].map(({ id }) => world.desktops.filter(({ userId }) => userId === id).length);
  await apply(labOf(stays, leaves));
  const own = world.addDesktop({ name: "router @ Networks", userId: stays.id });
  await expect(apply(labOf(stays, joins), { confirmed: true })).rejects.toMatchObject({
    code: "class-roster-saved-only",
  });

  world.desktops.update(own.id, { name: "mine" });
  await account.classes.sync(CLASS, {});
  await account.classes.roster({ ...CLASS, users: { add: [leaves.username] } }, {});
  await account.classes.roster({ ...CLASS, users: { remove: [leaves.username] }, confirmed: true }, {});
  const machineCount = Object.keys(LAB.machines).length;
  await expect.poll(counts).toEqual([0, machineCount]);
});

test("on 17, apply waits for the machines of a lab that is still being made", async () => {
  const { world, labs, apply, named } = await setUp("v4");
  await apply(LAB);
  const coming = named("server @ Networks");
  expect(coming).toHaveLength(3);
  for (const { id } of coming) world.desktops.remove(id);
  vi.spyOn(ClassCreation.prototype, "requestWhenIdle").mockImplementation(async () => {
    for (const desktop of coming) world.desktops.put(desktop);
  });
  expect((await labs.applyFile({ path: writeLabFile(LAB) }, {})).changes).toEqual([]);
});
