import { describe, expect, test, vi } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS, LATE_EVENTS } from "../../../../e2e/support/simulator";

const CLASS = { class: { name: "Networks" } };

async function setUp(api, delays) {
  const { sim, world, services, account } = await connect({ api, delays: { ...LATE_EVENTS, ...delays } });
  const { group, students } = world.addClass("SMX", 6);
  const { classes } = account;
  const input = { name: "Networks", template: { name: "Fedora Server" }, visible: true };
  return {
    sim,
    world,
    services,
    classes,
    students,
    create: (more) => classes.create({ ...input, roster: { groups: ["SMX"], users: [] }, ...more }, {}),
    add: (more) => world.addDeployment({ name: "Networks", allowed: { groups: [group.id] }, ...more }),
    addLateJoiner: () => world.addUser({ username: "late", groupId: group.id }),
    desktopsEach: () => world.users.all().map(({ id }) => world.desktops.filter(({ userId }) => userId === id).length),
  };
}

describe.each(GENERATIONS)("a class on %s", (api) => {
  test("gets no duplicates from syncs that overlap its creation and each other", async () => {
    const { classes, create, addLateJoiner, desktopsEach } = await setUp(api, { deploy: 100 });
    await create();
    addLateJoiner();
    await Promise.all([classes.sync(CLASS, {}), classes.sync(CLASS, {})]);
    expect(desktopsEach()).toEqual(Array(8).fill(1));
  });

  test("is complete without its disabled accounts", async () => {
    const { world, classes, students, create } = await setUp(api);
    await create({ roster: { groups: [], users: students.map(({ id }) => id) } });
    world.users.update(students[0].id, { active: false });
    world.desktops.remove(world.desktops.find(({ userId }) => userId === students[0].id).id);
    expect(await classes.waitUntilCreated(CLASS, {})).toHaveLength(6);
  });
});

test.each(GENERATIONS)(
  "a class that gets too few desktops is a failure that names who has none, on %s",
  async (api) => {
    const { classes, create } = await setUp(api, { deploy: Number.POSITIVE_INFINITY });
    await create();
    await expect(classes.waitUntilCreated(CLASS, {})).rejects.toMatchObject({
      code: "class-desktops-missing",
      params: { names: expect.stringContaining("Marta Puig") },
    });
  },
);

test("a roster edit waits for the desktops that are still to come", async () => {
  const { world, classes, create, desktopsEach } = await setUp("v4", { deploy: 100 });
  world.addUser({ username: "aina" });
  await create();
  await classes.roster({ ...CLASS, users: { add: ["aina"] } }, {});
  await classes.waitUntilCreated(CLASS, {});
  expect(desktopsEach()).toEqual(Array(8).fill(1));
});

test("17 gives the roster of a class that was stored without reservables", async () => {
  const { classes, add } = await setUp("v4");
  add({ lacksReservables: true });
  expect(await classes.roster(CLASS, {})).toMatchObject({ groups: [{ name: "SMX" }], users: [{ name: "Marta Puig" }] });
});

describe("on 16", () => {
  test("a late joiner's desktop has the class's desktop name, though that was typed with an apostrophe", async () => {
    const { world, classes, create, addLateJoiner } = await setUp("v3");
    await create({ desktopName: "Aula d'informàtica" });
    addLateJoiner();
    await classes.sync(CLASS, {});
    expect(world.desktops.all().map(({ name }) => name)).toEqual(Array(8).fill("Aula d’informàtica"));
  });

  test("a sync warns of a stored apostrophe, and asks before it makes a duplicate", async () => {
    const { classes, add, addLateJoiner, desktopsEach } = await setUp("v3");
    add({ desktopName: "Aula d&#39;informàtica" });
    addLateJoiner();
    const prompter = { canAsk: true, notify: vi.fn(), confirm: vi.fn(async () => false) };
    await classes.sync(CLASS, { prompter });
    expect(prompter.notify.mock.calls).toMatchObject([[{ code: "class-name-escaped" }]]);
    await expect(classes.sync(CLASS, { prompter })).rejects.toMatchObject({ code: "declined" });
    expect(prompter.confirm.mock.calls[0][0]).toMatchObject({ params: { names: expect.stringContaining("late") } });
    expect(desktopsEach()).toEqual(Array(8).fill(1));
  });

  test("a roster that is saved and then refused is reported as saved", async () => {
    const { world, classes, students, add } = await setUp("v3");
    add();
    world.addDesktop({ name: "Networks", userId: students[0].id });
    world.addUser({ username: "aina" });
    const editing = classes.roster({ ...CLASS, users: { add: ["aina"] } }, {});
    await expect(editing).rejects.toMatchObject({ code: "class-roster-saved-only" });
    expect((await classes.roster(CLASS, {})).users).toMatchObject([{ name: "aina" }, { name: "Marta Puig" }]);
  });

  test.each(["3f2504e0-4f89-41d3-9a0c-0305e82c3301", "108204268033311374519"])(
    "a student whose uid is %s is shown by name, and found by either",
    async (uid) => {
      const { sim, world, classes, students, add } = await setUp("v3");
      add();
      const { name } = world.users.update(students[0].id, { uid });
      for (const query of [name, uid]) {
        const outcomes = await classes.stop({ ...CLASS, students: [query] }, {});
        expect(outcomes).toMatchObject([{ item: { name, label: name, usernameLabel: uid, username: uid } }]);
      }
      expect(sim.requests.filter(({ path }) => path.endsWith("/term/users"))).toHaveLength(1);
    },
  );
});
