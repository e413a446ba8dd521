import { describe, expect, test } from "vitest";
import { connect } from "../../../../../e2e/api/support";
import { connectManager } from "../../../../../e2e/support/manager";
import { GENERATIONS } from "../../../../../e2e/support/simulator";
import { LARGE_QUOTA } from "../../../../../simulator/state/defaults";
import { createFromTemplate, createTemporary } from "../../../../../simulator/state/desktops";

const group = { name: "1A" };

describe.each(GENERATIONS)("a manager's groups on %s", (api) => {
  async function school(options?) {
    const manager = await connectManager(api, options);
    const { world } = manager;
    const { group: added, students } = world.addClass("1A", 3);
    const create = (username, name) =>
      createFromTemplate(world, world.user(username), world.template("Fedora Server"), { name });
    return { ...manager, students, create, stored: () => world.groups.get(added.id) };
  }

  test("a teacher is refused", async () => {
    const { account } = await connect({ api });
    await expect((await account.loadAdmin()).groups.list({})).rejects.toMatchObject({ code: "managers-only" });
  });

  test("a group is created once, whatever the letter case, and listed with its members", async () => {
    const { groups, world, ctx } = await school();
    world.users.update(world.user("student01").id, { active: false });
    await groups.create({ name: " Aula d'informàtica " }, ctx);
    await expect(groups.create({ name: "1a" }, ctx)).rejects.toMatchObject({ code: "name-in-use" });
    for (const name of [" ", "x".repeat(129)])
      await expect(groups.create({ name }, ctx)).rejects.toMatchObject({ code: "group-name-length" });
    expect(await groups.list(ctx)).toMatchObject([
      { name: "1A", members: 3, disabled: 1, own: false },
      { name: "Aula d'informàtica", members: 0 },
      { name: "Teachers", own: true },
    ]);
  });

  test("a code is made once, and replaced or turned off only after asking", async () => {
    const { groups, ctx, prompter, said, stored, sim } = await school();
    const code = async (input = {}) => (await groups.code({ group, role: "user", ...input }, ctx)).code;
    const first = await code();
    expect([first, await code(), said()]).toEqual([stored().codes.user, first, ""]);

    prompter.agrees = false;
    await expect(code({ change: "renew" })).rejects.toMatchObject({ code: "declined" });
    await expect(code({ role: "manager" })).rejects.toMatchObject({ code: "declined" });
    expect(said()).toMatch(/stops working.*becomes a manager/s);
    expect(stored().codes).toEqual({ user: first });

    sim.faults.reset({ method: "POST", path: "/enrollment", times: 1 });
    const renewed = await code({ change: "renew", confirmed: true });
    expect(renewed).toBe(stored().codes.user);
    expect(renewed).not.toBe(first);
    expect([await code({ change: "off", confirmed: true }), stored().codes]).toEqual([null, {}]);
  });

  test("a quota keeps the other figures, spares members' own, and refuses a desktop once those are removed", async () => {
    const { groups, world, ctx, said, create } = await school();
    const set = (figures, more?) => groups.setQuota({ group, scope: "quota", figures, ...more }, ctx);
    await set({ desktops: 1, classStudents: 40 });
    expect(said()).toContain("needs every figure");
    const { quota, membersWithOwnQuota } = await set({ memoryGiB: 8 });
    expect(quota).toMatchObject({ desktops: 1, memoryGiB: 8, classStudents: 40, running: 999 });
    expect(membersWithOwnQuota).toEqual(["student01", "student02", "student03"]);
    expect(world.user("student01").quota).toEqual(LARGE_QUOTA);

    expect(await set({}, { resetMembers: true })).toMatchObject({ quota, membersWithOwnQuota: [] });
    expect(said()).toContain('"student03"');
    create("student01", "first");
    expect(() => create("student01", "second")).toThrow(/over the quota for desktops/);
    expect((await set(null)).quota).toBeNull();
    expect(create("student01", "second").name).toBe("second");
  });

  test("limits bound the whole group, and warn that they break temporary desktops", async () => {
    const { groups, world, ctx, said, create } = await school();
    const { quota, limits } = await groups.setQuota({ group, scope: "limits", figures: { desktops: 1 } }, ctx);
    expect([quota, limits.desktops]).toEqual([null, 1]);
    expect(said()).toContain("temporary desktops");
    create("student01", "first");
    expect(() => create("student02", "second")).toThrow(/over its limit for desktops/);
    expect(() => createTemporary(world, world.user("student02"), world.template("Fedora Server"))).toThrow(/volatile/);
  });

  test("figures are checked against the server and the category before anything is sent", async () => {
    const { groups, world, ctx, stored } = await school();
    world.categories.update("default", { quota: { ...LARGE_QUOTA, desktops: 5, running: 2 } });
    const set = (figures) => groups.setQuota({ group, scope: "quota", figures }, ctx);
    await expect(set({ desktops: 6 })).rejects.toMatchObject({ code: "quota-above-category", params: { max: 5 } });
    await expect(set({ users: 6 })).rejects.toMatchObject({ code: "quota-resource-unknown" });
    await expect(set({ memoryGiB: 0.5 })).rejects.toMatchObject({ code: "quota-figure-invalid" });
    expect(stored().quota).toBe(false);
    expect((await set({ desktops: 5 })).quota).toMatchObject({ desktops: 5, running: 2 });
    world.categories.update("default", { quota: { ...LARGE_QUOTA, running: 1 } });
    expect((await set({ desktops: 4 })).quota).toMatchObject({ desktops: 4, running: 1 });
  });

  test.runIf(api === "v4")("a category whose quota was never saved is explained", async () => {
    const { groups, world, ctx } = await school();
    world.categories.update("default", { quota: null, limits: null });
    const setting = groups.setQuota({ group, scope: "quota", figures: { desktops: 1 } }, ctx);
    await expect(setting).rejects.toMatchObject({ code: "category-quota-unsaved" });
  });

  test("disabling waits for the server, and leaves out secondary members and the manager", async () => {
    const { groups, world, ctx, said, stored } = await school({ delays: { update: 300 } });
    world.addUser({
      username: "visitor",
      groupId: world.addGroup({ name: "1B" }).id,
      secondaryGroupIds: [stored().id],
    });
    const disabled = () => world.users.filter(({ active }) => !active).map(({ username }) => username);
    const { outcomes } = await groups.setActive({ group, active: false }, ctx);
    expect(outcomes.map(({ ok }) => ok)).toEqual([true, true, true]);
    expect(disabled()).toEqual(["student01", "student02", "student03"]);
    expect(said()).toContain('Disable 3 users of "1A"');

    world.delays.update = 0;
    await groups.setActive({ group, active: true }, ctx);
    await groups.setActive({ group: { name: "Teachers" }, active: false }, ctx);
    expect(disabled()).toEqual(["teacher"]);
    expect(said()).toMatch(/Left out.*"manager"/);
  });

  test("work that the server accepts and never does is a failure", async () => {
    const { groups, ctx } = await school({ delays: { update: Infinity } });
    const { outcomes } = await groups.setActive({ group, active: false, stallSeconds: 0 }, ctx);
    expect(outcomes.map(({ error }) => error.code)).toEqual(Array(3).fill("background-work-stalled"));
  });

  test("deleting shows all that goes, others' desktops included, and the trash brings it back", async () => {
    const { groups, account, world, ctx, prompter, said, stored, students } = await school();
    const tutor = world.addUser({ username: "tutor", role: "advanced", groupId: stored().id });
    const template = world.addTemplate({ name: "Tutor's base", userId: tutor.id });
    world.addDesktop({ name: "homework", userId: students[0].id });
    world.addDesktop({ name: "derived", templateId: template.id });
    world.addDesktop({ name: "unrelated" });
    const desktopNames = () => world.desktops.all().map(({ name }) => name);

    await expect(groups.delete({ group: { name: "Teachers" } }, ctx)).rejects.toMatchObject({ code: "group-is-own" });
    await expect(groups.delete({ group: { name: "1" }, confirmed: true }, ctx)).rejects.toMatchObject({
      code: "name-inexact",
    });
    prompter.agrees = false;
    await expect(groups.delete({ group }, ctx)).rejects.toMatchObject({ code: "declined" });
    expect(said()).toMatch(/4 users: "student01".*\n.* 2 desktops.*\n.* 1 template.*\n.*other groups: "derived"/);
    expect(desktopNames()).toHaveLength(3);

    expect(await groups.delete({ group, confirmed: true }, ctx)).toMatchObject({ permanent: false });
    expect([stored(), world.users.size, desktopNames()]).toEqual([undefined, 2, ["unrelated"]]);
    await account.trash.restore({ selection: { names: ["1A"] } }, ctx);
    expect([stored().name, world.users.size, desktopNames().length]).toEqual(["1A", 6, 3]);
  });
});
