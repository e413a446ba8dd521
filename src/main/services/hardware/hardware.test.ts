import { describe, expect, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";

const WINDOWS = { vcpus: 4, memory: 8, diskBus: "sata", videos: ["vga"], bootOrder: ["pxe"], interfaces: ["private1"] };
const GPU = "NVIDIA-A16-2Q";

function listening() {
  const notices = [];
  return { notices, prompter: { canAsk: false, notify: ({ code }) => notices.push(code) } };
}

function limit(world, quota, forbiddenHardware = []) {
  world.users.update(world.teacher.id, { quota: { ...world.teacher.quota, ...quota }, forbiddenHardware });
}

describe.each(GENERATIONS)("hardware on %s", (api) => {
  test("a new desktop has its template's hardware, a floor, and whatever the user asks for", async () => {
    const { account, world } = await connect({ api });
    const ctx = listening();
    const create = async (name, has, hardware) => {
      const { id } = world.addTemplate({ name, hardware: has });
      const { desktop } = await account.desktops.create({ template: { id }, name, hardware }, ctx);
      return world.desktop(desktop.id).hardware;
    };
    expect(await create("Windows", WINDOWS)).toMatchObject({ ...WINDOWS, interfaces: ["private1", "wireguard"] });
    expect(await create("Router", { vcpus: 1, memory: 0.5 })).toMatchObject({ vcpus: 2, memory: 4 });
    expect(await create("Asked", WINDOWS, { vcpus: 1, networks: ["default"] })).toMatchObject({
      ...WINDOWS,
      vcpus: 1,
      interfaces: ["default"],
    });
    expect(ctx.notices).toEqual([]);

    limit(world, { vcpus: 2, memory: 2 }, ["private1"]);
    expect(await create("Limited", WINDOWS)).toMatchObject({ vcpus: 2, memory: 2, interfaces: ["wireguard"] });
    expect(ctx.notices).toEqual(["hardware-vcpus-reduced", "hardware-memory-reduced", "hardware-dropped"]);
  });

  test("a class gets wireguard too, and a notice of the hardware that was dropped", async () => {
    const { account, world } = await connect({ api });
    const ctx = listening();
    world.addClass("1A", 1);
    const template = { id: world.addTemplate({ name: "Windows", hardware: WINDOWS }).id };
    const create = async (name) => {
      const roster = { groups: ["1A"], users: [] };
      const { id } = await account.classes.create({ name, template, roster, visible: true }, ctx);
      const [desktop] = await account.classes.waitUntilCreated({ class: { id } }, {});
      return world.desktop(desktop.id).hardware;
    };
    expect(await create("Networks")).toMatchObject({ ...WINDOWS, interfaces: ["private1", "wireguard"] });
    expect(ctx.notices).toEqual([]);
    limit(world, {}, ["private1"]);
    expect(await create("Limited")).toMatchObject({ interfaces: ["wireguard"] });
    expect(ctx.notices).toEqual(["hardware-dropped"]);
  });

  test("a desktop over the quota shows its real hardware, says why it cannot start, and starts once reduced", async () => {
    const { account, world } = await connect({ api });
    const { id } = world.addDesktop({ name: "Large", hardware: WINDOWS });
    limit(world, { vcpus: 2, memory: 2 }, ["private1", "vga"]);
    const { settings } = await account.desktops.show({ desktop: { id } }, {});
    expect(settings.hardware).toMatchObject({ vcpus: 4, memoryGiB: 8, networks: ["private1"], videos: ["vga"] });

    world.delays.rowCache = Infinity;
    const start = async (ctx) => (await account.desktops.start({ selection: { ids: [id] } }, ctx)).outcomes[0];
    expect((await start({})).error).toMatchObject({
      code: "desktop-over-quota",
      params: { has: "4 vCPU + 8 GiB", limit: "2 vCPU + 2 GiB" },
    });
    await account.desktops.edit({ desktop: { id }, change: { hardware: { vcpus: 2, memoryGiB: 2 } } }, {});
    const progress = ({ step }) => {
      if (step?.code === "server-cache-wait") world.delays.rowCache = 0;
    };
    expect(await start({ progress })).toMatchObject({ ok: true });
    expect(world.delays.rowCache).toBe(0);
  });

  test("a quota that other desktops use up is reported as that", async () => {
    const { account, world } = await connect({ api });
    world.addDesktop({ name: "First", state: "Started", hardware: { memory: 2 } });
    const { id } = world.addDesktop({ name: "Second", hardware: { memory: 2 } });
    limit(world, { memory: 3 });
    const { outcomes } = await account.desktops.start({ selection: { ids: [id] } }, {});
    expect(outcomes[0].error.code).toBe("quota-running");
  });

  test("an edit keeps a GPU, its bookings and a network that the user may no longer choose", async () => {
    const { account, world, api: server } = await connect({ api });
    const { id } = world.addDesktop({
      name: "Render",
      hardware: { gpus: [GPU], interfaces: ["private1", "wireguard"] },
    });
    await server.bookNow(id, 60);
    limit(world, {}, [GPU, "private1"]);
    const networks = ["private1", "wireguard", "default"];
    await account.desktops.edit({ desktop: { id }, change: { name: "Renamed" } }, {});
    await account.desktops.edit({ desktop: { id }, change: { hardware: { networks } } }, {});
    expect(world.desktop(id).hardware).toMatchObject({ gpus: [GPU], interfaces: networks });
    expect(world.bookings.all()).toHaveLength(1);
  });
});

test("a forced stop of a desktop that is starting waits until the server can stop it", async () => {
  const { account, world } = await connect({ api: "v4" });
  const { id } = world.addDesktop({ name: "Slow", state: "Starting" });
  const stop = async (timeoutSeconds, ctx) => {
    const input = { selection: { ids: [id] }, force: true, confirmed: true, wait: true, timeoutSeconds };
    return (await account.desktops.stop(input, ctx)).outcomes[0];
  };
  const { error } = await stop(0.05, {});
  expect(error.code).toBe("desktop-still-starting");
  const stopping = stop(60, {});
  world.hypervisor.start(id);
  expect(await stopping).toMatchObject({ ok: true, value: { state: "Stopped" } });
});
