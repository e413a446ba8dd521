import { describe, expect, test, vi } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";
import { book } from "../../../../simulator/state/bookings";

const GPU = "NVIDIA-A16-2Q";
const desktop = { name: "work" };
const failure = (promise) =>
  promise.then(
    () => "no error",
    ({ code }) => code,
  );

function prompterThat(answer) {
  const prompter = { canAsk: answer !== undefined, notify: vi.fn(), confirm: vi.fn(async () => answer) };
  return { prompter, notices: () => prompter.notify.mock.calls.map(([{ code }]) => code) };
}

/** A student whose desktop has an ISO, a floppy and a first network that they may not use. */
async function restricted(api) {
  const { world, account } = await connect({ api }, (world) => {
    const user = world.addUser({ username: "aina", forbiddenHardware: ["private1", GPU, "vga"] });
    world.addMedia({ id: "secret", name: "secret" });
    world.addMedia({ id: "drivers", name: "drivers", kind: "floppy" });
    world.addMedia({ id: "debian", name: "debian", allowed: { groups: [] } });
    const hardware = { isos: ["secret"], floppies: ["drivers"], gpus: [GPU], videos: ["vga"] };
    world.addDesktop({ name: "work", userId: user.id, hardware: { ...hardware, interfaces: ["private1", "default"] } });
    return user;
  });
  return { account, hardware: () => world.desktop("work").hardware };
}

describe.each(GENERATIONS)("editing devices on %s", (api) => {
  test("changes each device, and leaves the others", async () => {
    const { world, account } = await connect({ api });
    const before = world.addDesktop({ name: "work" }).hardware;
    const isos = [world.addMedia({ name: "debian" }).id, world.addMedia({ name: "tools" }).id];
    const floppies = [world.addMedia({ name: "drivers", kind: "floppy" }).id];
    const hardware = { bootOrder: ["iso", "disk"], diskBus: "sata", videos: ["vga"], gpus: [GPU] };
    const media = { isos: [{ name: "deb" }, { name: "tools" }, { name: "debian" }], floppies: [{ name: "drivers" }] };
    await account.desktops.edit({ desktop, change: { hardware, viewers: ["browser-rdp"] }, media }, {});
    expect(world.desktop("work").hardware).toEqual({ ...before, ...hardware, isos, floppies });
    expect(world.desktop("work").viewers).toEqual(["browser_rdp"]);

    await account.desktops.edit({ desktop, change: { hardware: { gpus: [] } }, media: { floppies: [] } }, {});
    expect(world.desktop("work").hardware).toEqual({ ...before, ...hardware, isos, gpus: [] });
  });

  test("keeps hardware that the user may not use, and the order of the cards", async () => {
    const { account, hardware } = await restricted(api);
    const before = hardware();
    await account.desktops.edit({ desktop, change: { name: "work", description: "mine" } }, {});
    await account.desktops.edit({ desktop, change: { hardware: { vcpus: 1 } } }, {});
    expect(hardware()).toEqual({ ...before, vcpus: 1 });

    const { prompter, notices } = prompterThat(undefined);
    const media = { isos: [{ name: "debian" }], floppies: [] };
    await account.desktops.edit({ desktop, change: { hardware: { networks: ["wireguard"] } }, media }, { prompter });
    expect(hardware()).toEqual({
      ...before,
      vcpus: 1,
      isos: ["secret", "debian"],
      interfaces: ["private1", "wireguard"],
    });
    expect(notices()).toEqual(["hardware-kept", "hardware-kept", "hardware-kept"]);
  });

  test.each([
    [true, []],
    [false, ["secret"]],
  ])("asks before it removes an ISO that could not be attached again (%s)", async (answer, isos) => {
    const { account, hardware } = await restricted(api);
    await account.desktops.edit({ desktop, change: {}, media: { isos: [] } }, prompterThat(answer));
    expect(hardware().isos).toEqual(isos);
  });

  test("refuses what cannot work, before any change", async () => {
    const { sim, world, account } = await connect({ api });
    world.addDesktop({ name: "work", hardware: { interfaces: ["default"] } });
    world.addMedia({ name: "partial", state: "Downloading" });
    world.addMedia({ name: "drivers", kind: "floppy" });
    const edit = (change, media) => failure(account.desktops.edit({ desktop, change, media }, {}));
    expect(await edit({}, { isos: [{ name: "partial" }] })).toBe("media-not-downloaded");
    expect(await edit({}, { isos: [{ name: "drivers" }] })).toBe("media-not-iso");
    expect(await edit({}, { floppies: [{ name: "partial" }] })).toBe("media-not-floppy");
    expect(await edit({ hardware: { isos: [{ id: "gone", name: "gone" }] } })).toBe("media-not-attachable");
    expect(await edit({ viewers: ["file-rdpgw"] })).toBe("viewer-needs-network");
    expect(await edit({ viewers: [] })).toBe("viewer-needed");
    expect(await edit({ hardware: { videos: ["none"] } })).toBe("viewer-needs-video");
    expect(await edit({ hardware: { bootOrder: ["usb"] } })).toBe("hardware-not-allowed");
    expect(sim.requests.filter(({ method }) => method === "PUT")).toEqual([]);
  });

  test("asks before a change of GPU cancels a booking", async () => {
    const { world, account } = await connect({ api });
    const start = Date.now() + 3_600_000;
    book(world, world.teacher, world.addDesktop({ name: "work", hardware: { gpus: [GPU] } }), {
      start,
      end: start + 3_600_000,
    });
    const input = { desktop, change: { hardware: { gpus: [] } } };
    expect(await failure(account.desktops.edit(input, {}))).toBe("consent-needed");
    expect(world.bookings.all()).toHaveLength(1);
    await account.desktops.edit({ ...input, confirmed: true }, {});
    expect([world.bookings.all(), world.desktop("work").hardware.gpus]).toEqual([[], []]);
  });

  test("attaches an ISO to one student's desktop, and refuses to grow its disk", async () => {
    const { world, account } = await connect({ api });
    const { group, students } = world.addClass("1A", 2);
    world.addDeployment({ name: "Networks", allowed: { groups: [group.id] } });
    world.addMedia({ name: "debian" });
    const input = {
      desktop: { class: { name: "Networks" }, students: ["student01"] },
      change: {},
      media: { isos: [{ name: "debian" }] },
    };
    const owners = () => world.desktops.filter(({ hardware }) => hardware.isos.length > 0).map(({ userId }) => userId);
    expect(await failure(account.desktops.edit({ ...input, diskGiB: 50 }, {}))).toBe("disk-of-student");
    expect(owners()).toEqual([]);
    await account.desktops.edit(input, {});
    expect(owners()).toEqual([students[0].id]);
  });
});

describe.each(GENERATIONS)("growing a disk on %s", (api) => {
  const INCREASE = { method: "PUT", path: /increase/ };

  async function setUp(options, addUser) {
    const { sim, world, account } = await connect({ api, ...options }, addUser);
    if (!addUser) world.addDesktop({ name: "work" });
    const grow = (diskGiB, more, ctx = {}) => account.desktops.edit({ desktop, change: {}, diskGiB, ...more }, ctx);
    const sent = () => sim.requests.filter(({ path }) => path.includes("increase")).length;
    return { sim, world, account, grow, sent, size: () => world.desktop("work").diskSize };
  }

  test("reaches the size once, however often and by however many it is asked", async () => {
    const { world, account, grow, sent, size } = await setUp();
    const { prompter, notices } = prompterThat();
    const results = await Promise.all([grow(60, {}, { prompter }), grow(60, {}, { prompter })]);
    results.push(await grow(60, {}, { prompter }));
    expect(results.map(({ diskGiB }) => diskGiB)).toEqual([60, 60, 60]);
    expect([size(), sent(), notices()]).toEqual([60, 1, ["disk-grown"]]);
    expect(await account.desktops.diskSize(world.desktop("work"), {})).toBe(60);
  });

  test("does not add again to a disk whose new size is not listed yet", async () => {
    const { world, account, grow, sent, size } = await setUp({ delays: { diskInfo: 700 } });
    const [{ id }] = await account.api.disks();
    await account.api.growDisk(id, 20);
    await expect.poll(() => world.desktop("work").state).toBe("Stopped");
    expect((await grow(60)).diskGiB).toBe(60);
    expect([size(), sent()]).toEqual([60, 1]);
  });

  test("looks up a request whose reply was lost", async () => {
    const { sim, grow, sent, size } = await setUp();
    const fault = sim.faults.reset({ ...INCREASE, times: 1 });
    expect((await grow(60)).diskGiB).toBe(60);
    expect([fault.hits, size(), sent()]).toEqual([1, 60, 1]);
  });

  test("sends nothing more while an interrupted request is still at work", async () => {
    const { world, grow, sent } = await setUp({ delays: { resize: Infinity } });
    const controller = new AbortController();
    const first = grow(60, {}, { signal: controller.signal });
    await expect.poll(() => world.desktop("work").state).toBe("Maintenance");
    controller.abort();
    await Promise.allSettled([first]);
    expect(await failure(grow(60, { timeoutSeconds: 0.2 }))).toBe("desktop-timeout");
    expect(sent()).toBe(1);
  });

  test("refuses to shrink or to pass the quota, and then changes nothing else", async () => {
    const { world, grow, sent } = await setUp();
    world.setQuota({ desktops_disk_size: 50 });
    const change = { hardware: { vcpus: 1 } };
    expect(await failure(grow(20, { change }))).toBe("disk-cannot-shrink");
    expect(await failure(grow(51, { change }))).toBe("disk-too-large");
    world.setState("work", "Failed");
    expect(await failure(grow(50, { change }))).toBe("disk-desktop-failed");
    expect([sent(), world.desktop("work").hardware.vcpus]).toEqual([0, 2]);
  });

  test("is refused to a student", async () => {
    const { grow, sent } = await setUp({}, (world) => {
      const user = world.addUser({ username: "aina" });
      world.addDesktop({ name: "work", userId: user.id });
      return user;
    });
    expect([await failure(grow(50)), sent()]).toEqual(["disk-teachers-only", 0]);
  });
});

describe.each(GENERATIONS)("a desktop from an ISO on %s", (api) => {
  test("suits a Windows installer, within the quota", async () => {
    const { sim, world, account } = await connect({ api });
    world.addMedia({ name: "Win11_24H2" });
    world.setQuota({ desktops_disk_size: 50 });
    const input = { name: "work", iso: { name: "win11" } };
    expect(await failure(account.desktops.createFromIso({ ...input, diskGiB: 51 }, {}))).toBe("disk-too-large");
    const fault = sim.faults.reset({ method: "POST", path: /from.media/, times: 1 });
    await account.desktops.createFromIso(input, {});
    expect(fault.hits).toBe(1);
    expect(world.desktops.all()).toMatchObject([{ diskSize: 50, hardware: { diskBus: "sata", bootOrder: ["iso"] } }]);
  });

  test("is refused for an ISO that is not shared, and to a user who may not boot one", async () => {
    const { world, account } = await connect({ api }, (world) =>
      world.addUser({ username: "aina", forbiddenHardware: ["iso"] }),
    );
    const create = ({ id }) => failure(account.desktops.createFromIso({ name: "work", iso: { id } }, {}));
    expect(await create(world.addMedia({ name: "secret" }))).toBe("media-unlisted");
    expect(await create(world.addMedia({ name: "debian", allowed: { groups: [] } }))).toBe(
      "build-disc-boot-not-allowed",
    );
    expect(world.desktops.all()).toEqual([]);
  });
});
