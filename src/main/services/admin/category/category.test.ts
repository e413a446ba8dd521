import { describe, expect, test } from "vitest";
import { connectManager } from "../../../../../e2e/support/manager";
import { GENERATIONS } from "../../../../../e2e/support/simulator";
import { deleteDesktop } from "../../../../../simulator/state/desktops";

const daysAgo = (days) => Math.floor(Date.now() / 1000) - days * 86_400;
const namesOf = (items) => items.map(({ name }) => name);
const ALL = { all: true };
const handOver = { from: { name: "teacher" }, to: { name: "jordi" }, selection: ALL };

describe.each(GENERATIONS)("a manager's category on %s", (api) => {
  async function school(options?) {
    const manager = await connectManager(api, options);
    const { world } = manager;
    const { group, students } = world.addClass("1A", 2);
    const [first, second] = students.map(({ id }) => id);
    world.addDesktop({ name: "old", userId: first, usedBytes: 5e9, accessed: daysAgo(300) });
    world.addDesktop({ name: "large", userId: second, usedBytes: 9e9, accessed: daysAgo(100) });
    world.addDesktop({ name: "server", usedBytes: 1e9, accessed: daysAgo(400), state: "Started" });
    const jordi = world.addUser({ username: "jordi", name: "Jordi Camps", role: "advanced" });
    return { ...manager, group, jordi };
  }

  test("desktops are listed by size or last use, and only the category's", async () => {
    const { category, world, ctx } = await school();
    const stranger = world.addUser({ username: "stranger", categoryId: world.addCategory({ name: "Other" }).id });
    world.addDesktop({ name: "foreign", userId: stranger.id });
    const list = async (input?) => namesOf(await category.list({ kind: "desktop", ...input }, ctx));
    expect((await category.list({ kind: "desktop" }, ctx))[0]).toMatchObject({
      sizeBytes: 9e9,
      owner: { username: "student02" },
      group: { name: "1A" },
    });
    expect(await list()).toEqual(["large", "old", "server"]);
    expect(await list({ sort: "last-used" })).toEqual(["server", "old", "large"]);
    expect(await list({ unusedDays: 200 })).toEqual(["old"]);
    expect(await list({ group: { name: "1A" }, search: "STUDENT01" })).toEqual(["old"]);
    expect(await list({ owner: { name: "teacher" } })).toEqual(["server"]);
  });

  test("templates, classes, media and the trash are listed with their owners", async () => {
    const { category, world, ctx, group } = await school();
    world.addLab({ name: "Networks", machines: ["router", "server"], allowed: { groups: [group.id] } });
    world.addMedia({ name: "debian", bytes: 7e8 });
    deleteDesktop(world, world.desktop("old"), false);
    const list = (kind) => category.list({ kind }, ctx);
    const owner = { username: "teacher" };
    expect(await list("template")).toMatchObject([{ name: "Fedora Server", owner }]);
    expect(await list("class")).toMatchObject([{ name: "Networks", owner, sizeBytes: 6 * 2 ** 31 }]);
    expect(await list("media")).toMatchObject([{ name: "debian", owner, sizeBytes: 7e8 }]);
    expect(await list("trash")).toMatchObject([{ name: "old", owner: { username: "student01" } }]);
  });

  test("a stop never cuts the power of a desktop that is shutting down, unless forced", async () => {
    const { category, world, ctx, prompter, said } = await school({ delays: { shutdown: Infinity } });
    world.setState("old", "Shutting-down");
    world.setState("large", "Started");
    const { confirm } = prompter;
    prompter.confirm = (...question) => world.setState("large", "Shutting-down") && confirm(...question);
    const { outcomes } = await category.stop({ selection: ALL }, ctx);
    expect(outcomes).toMatchObject([{ ok: true }, { ok: true }]);
    expect(said()).toMatch(/^Stop 2 desktops/);
    expect(world.desktops.all().map(({ state }) => state)).toEqual(Array(3).fill("Shutting-down"));

    await category.stop({ selection: { names: ["old"] }, force: true }, ctx);
    await expect.poll(() => world.desktop("old").state).toBe("Stopped");
    expect(world.desktop("large").state).toBe("Shutting-down");
  });

  test("a deletion takes only what matches, asks first, and can be undone from the manager's trash", async () => {
    const { category, account, world, ctx, said } = await school();
    const input = { selection: ALL, group: { name: "1A" }, unusedDays: 200 };
    await expect(category.delete(input, {})).rejects.toMatchObject({ code: "consent-needed" });
    const inexact = { ...input, group: { name: "1" }, confirmed: true };
    await expect(category.delete(inexact, ctx)).rejects.toMatchObject({ code: "name-inexact" });
    expect(await category.delete(input, ctx)).toMatchObject({ outcomes: [{ ok: true }], permanent: false });
    expect(said()).toMatch(/Delete 1 desktop \(5 GB\).*\n.*"old".*\n.*"student01".*\n.*your trash/);
    expect(namesOf(world.desktops.all())).toEqual(["large", "server"]);
    await account.trash.restore({ selection: ALL }, ctx);
    expect(world.desktop("old").userId).toBe(world.user("student01").id);
  });

  test("a transfer keeps the sharing, the co-teachers and the ISOs that the server would drop", async () => {
    const { category, world, sim, ctx, said, group, jordi } = await school();
    const pere = world.addUser({ username: "pere", role: "advanced" });
    const media = world.addMedia({ name: "debian", allowed: { groups: [group.id] } });
    const allowed = { roles: ["advanced"], categories: ["default"], groups: [], users: [pere.id] };
    world.addTemplate({ name: "Base", allowed, hardware: { isos: [media.id] } });
    world.addTemplate({ name: "Fedora Server", userId: jordi.id });
    const lab = world.addLab({ name: "Networks", machines: ["a", "b"], coOwnerIds: [pere.id, jordi.id] });
    world.addDeployment({ name: "Pere's class", userId: pere.id, coOwnerIds: [world.teacher.id] });
    sim.faults.reset({ method: "PUT", path: /template.*owner/, times: 1 });
    sim.faults.reset({ method: "POST", path: "/allowed/update", times: 1 });

    const { outcomes } = await category.transfer(handOver, ctx);
    expect(outcomes.map(({ value }) => value?.name)).toEqual([
      "debian",
      "Fedora Server (migrated)",
      "Base",
      "Networks",
    ]);
    expect(said()).toMatch(/^Transfer 4 items to Jordi Camps.*hardware.*\(migrated\)" to them: "Fedora Server"/s);
    expect(world.template("Fedora Server (migrated)").userId).toBe(jordi.id);
    expect(world.template("Base")).toMatchObject({ userId: jordi.id, allowed, hardware: { isos: [media.id] } });
    expect(world.media.get(media.id)).toMatchObject({ userId: jordi.id, allowed: media.allowed });
    for (const { id } of lab) expect(world.deployment(id)).toMatchObject({ userId: jordi.id, coOwnerIds: [pere.id] });
    expect(world.deployment("Pere's class").coOwnerIds).toEqual([world.teacher.id]);
    expect(world.desktop("server").userId).toBe(world.teacher.id);
  });

  test("desktops are transferred only when asked for, and never temporary or class ones", async () => {
    const { category, world, ctx, said } = await school();
    world.addDesktop({ name: "scratch", persistent: false, state: "Started" });
    world.addDeployment({ name: "Networks" });
    const toStudent = { ...handOver, to: { name: "student01" } };
    await expect(category.transfer(toStudent, ctx)).rejects.toMatchObject({ code: "transfer-to-student" });
    const { outcomes } = await category.transfer({ ...toStudent, kinds: ["desktop"] }, ctx);
    expect(outcomes).toMatchObject([{ ok: true, item: { name: "server" } }]);
    expect(said()).toMatch(/power cut.*bookings/);
    expect(world.desktop("server")).toMatchObject({ userId: world.user("student01").id, state: "Stopped" });
    expect(world.desktop("scratch").state).toBe("Started");
    const again = category.transfer({ ...toStudent, kinds: ["desktop"] }, ctx);
    await expect(again).rejects.toMatchObject({ code: "transfer-nothing" });
  });

  test("sharing that cannot be put back is reported", async () => {
    const { category, world, sim, ctx } = await school();
    world.addTemplate({ name: "Base", allowed: { groups: [] } });
    sim.faults.errorPage(500, { method: "POST", path: "/allowed/update" });
    const { outcomes } = await category.transfer({ ...handOver, selection: { names: ["Base"] } }, ctx);
    expect(outcomes).toMatchObject([{ error: { code: "transfer-not-restored" } }]);
  });

  test.runIf(api === "v3")("a class of several deployments is not transferred to the owner of a namesake", async () => {
    const { category, world, ctx, jordi } = await school();
    for (const userId of [world.teacher.id, jordi.id]) world.addLab({ name: "Networks", machines: ["a", "b"], userId });
    await expect(category.transfer(handOver, ctx)).rejects.toMatchObject({ code: "transfer-splits-class" });
    expect(world.template("Fedora Server").userId).toBe(world.teacher.id);
  });
});
