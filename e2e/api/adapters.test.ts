import { describe, expect, it } from "vitest";
import { GENERATIONS } from "../support/simulator";
import { connect } from "./support";

const codeOf = (call) => call.then(() => "accepted").catch((error) => error.code);
const reaches = (world, id, state) => expect.poll(() => world.desktop(id).state).toBe(state);
const HOUR = 3_600_000;

describe.each(GENERATIONS)("the %s adapter", (generation) => {
  const setUp = (options = {}) => connect({ api: generation, delays: { rowCache: 0 }, ...options });

  it("reads the user and what they may use", async () => {
    const { sim, world, api } = await setUp({ desktops: 2 });
    world.setQuota({ desktops: 5, vcpus: 6 });
    world.addClass("SMX 1A", 1);
    expect(await api.user()).toMatchObject({
      username: "teacher",
      role: "advanced",
      category: { name: "Demo School" },
    });
    expect((await api.userConfig()).bastion.sshPort).toBe(sim.sshPort);
    expect((await api.quota()).desktops).toEqual({ used: 2, limit: 5 });
    const allowed = await api.allowedHardware();
    expect([allowed.maxVcpus, allowed.networks.map(({ id }) => id)]).toEqual([
      6,
      expect.arrayContaining(["wireguard"]),
    ]);
    expect(await api.findPeople("users", "aina")).toMatchObject([{ name: "Aina Vidal", username: "student01" }]);
  });

  it("creates a desktop, and changes one thing at a time without losing another", async () => {
    const { world, api } = await setUp();
    const template = world.addTemplate({ name: "Big one", hardware: { vcpus: 4, memory: 6, gpus: ["NVIDIA-A16-2Q"] } });
    const iso = world.addMedia({ name: "tools" });
    const id = await api.createDesktop({ name: `L'aula <1> & "2"`, templateId: template.id, hardware: { vcpus: 3 } });
    await reaches(world, id, "Stopped");
    await api.bookNow(id, 60);
    let expected = await api.desktopSettings(id);
    expect(expected).toMatchObject({
      name: `L'aula <1> & "2"`,
      hardware: { vcpus: 3, memoryGiB: 6, gpus: ["NVIDIA-A16-2Q"] },
    });

    for (const change of [
      { description: "D'ara" },
      { hardware: { memoryGiB: 1.5 } },
      { hardware: { isos: [{ id: iso.id, name: "tools" }], bootOrder: ["iso", "disk"] } },
      { hardware: { isos: [] } },
      { credentials: { username: "aina", password: "a&amp;b'<" } },
      { viewers: ["browser-vnc"] },
    ]) {
      await api.editDesktop(id, change);
      await reaches(world, id, "Stopped");
      expected = { ...expected, ...change, hardware: { ...expected.hardware, ...change.hardware } };
      expect(await api.desktopSettings(id)).toEqual(expected);
    }
    expect(await api.bookings(new Date(Date.now() - HOUR), new Date(Date.now() + HOUR))).toMatchObject([
      { itemId: id },
    ]);
  });

  describe("with a template that has RDP", () => {
    const viewers = ["file_spice", "file_rdpgw"];
    const roster = (user) => ({ groups: [], users: [user] });

    it("a user who may not have WireGuard gets a desktop and a class, without RDP", async () => {
      const { world, api } = await setUp();
      world.users.update(world.teacher.id, { forbiddenHardware: ["wireguard", "private1"] });
      world.setQuota({ memory: 4 });
      const hardware = { interfaces: ["default", "wireguard", "private1"], memory: 8 };
      const { id: templateId } = world.addTemplate({ name: "Windows", viewers, hardware });
      const student = world.addUser({ username: "aina" });
      await api.createDesktop({ name: "Mine", templateId });
      const order = { name: "Class", description: "", recipes: [{ desktopName: "Ours", templateId }], visible: true };
      await api.createDeployment({ ...order, roster: roster(student) });
      for (const name of ["Mine", "Ours"]) {
        expect(world.desktop(name)).toMatchObject({
          viewers: ["file_spice"],
          hardware: { interfaces: ["default"], memory: 4 },
        });
      }
    });

    it.each([
      [["default"], [], { hardware: { memoryGiB: 3 } }, ["file_spice"]],
      [["default", "wireguard"], [], { hardware: { networks: ["default"] } }, ["file_spice"]],
      [["default"], [], { hardware: { networks: ["wireguard"] } }, viewers],
      [["default", "wireguard"], ["wireguard"], { credentials: { username: "a", password: "b" } }, viewers],
    ])("on %j, barred from %j, the edit %j leaves %j", async (interfaces, forbiddenHardware, change, left) => {
      const { world, api } = await setUp();
      world.users.update(world.teacher.id, { forbiddenHardware });
      const { id } = world.addDesktop({ name: "Mine", viewers, hardware: { interfaces } });
      await api.editDesktop(id, change);
      expect(world.desktop(id).viewers).toEqual(left);
    });
  });

  it("books by the server's clock, and runs a desktop", async () => {
    const { world, api } = await setUp();
    const { id } = world.addDesktop({ name: "gpu lab", hardware: { gpus: ["NVIDIA-A16-2Q"] } });
    world.setGuest(id, { obeysShutdown: false });
    world.settings.timeLimit = { minutes: 60, warnBefore: 5, extendBy: 30, maxExtensions: 1 };
    expect(await codeOf(api.viewerFile(id, "file-spice"))).toBe("viewer-not-ready");
    expect(await codeOf(api.startDesktop(id))).toBe("booking-needed");
    const booking = await api.bookNow(id, 30);
    expect(Date.parse(booking.end) - Date.parse(booking.start)).toBe(HOUR / 2);

    await api.startDesktop(id);
    await reaches(world, id, "Started");
    expect(await api.viewerFile(id, "file-spice")).toContain(`password=${world.desktop(id).screen.password}`);
    expect((await api.vncEndpoint(id)).password).toBe(world.desktop(id).screen.password);
    expect(await codeOf(api.editDesktop(id, { name: "Running" }))).toBe("wrong-state");
    expect(await codeOf(api.cancelBooking(booking.id))).toBe("booking-in-use");
    world.warnOfShutdown(id);
    const [{ shutdownAt }] = await api.desktops();
    await api.extendDesktop(id);
    expect((await api.desktops())[0].shutdownAt > shutdownAt).toBe(true);

    await api.forceStopDesktop(id);
    await reaches(world, id, "Stopped");
    await api.cancelBooking(booking.id);
    world.setState(id, "Failed");
    await api.retryDesktop(id);
    await reaches(world, id, "Stopped");
  });

  it("deletes to the trash, for good, and a temporary desktop", async () => {
    const { world, api } = await setUp({ desktops: 2 });
    const temporary = await api.createTemporaryDesktop(world.template("Fedora Server").id);
    await reaches(world, temporary, "Started");
    for (const desktop of await api.desktops()) await api.deleteDesktop(desktop, desktop.name === "desktop-002");
    expect(await api.desktops()).toEqual([]);
    const trash = await api.trash();
    expect(trash).toMatchObject([{ name: "desktop-001", kind: "desktop" }]);

    await api.restoreFromTrash(trash[0].id);
    await api.deleteDesktop((await api.desktops())[0], false);
    await api.purgeFromTrash((await api.trash())[0].id);
    expect([await api.trash(), await api.hasTrash()]).toEqual([[], true]);
    world.settings.recycleBinHours = 0;
    expect(await api.hasTrash()).toBe(false);
  });

  it("saves a bastion target as it was read", async () => {
    const { world, api } = await setUp({ desktops: 1 });
    const { id } = world.desktop("desktop-001");
    const blank = await api.bastionTarget(id);
    const target = { ...blank, ssh: { enabled: true, port: 22, authorizedKeys: ["ssh-ed25519 AAAA Aina's <pc>"] } };
    await api.saveBastionTarget(id, target);
    await api.saveBastionTarget(id, await api.bastionTarget(id));
    expect(await api.bastionTarget(id)).toEqual(target);
    expect(await api.profileKey()).toBe(generation === "v3" ? undefined : null);
    world.settings.bastion.enabled = false;
    expect(await codeOf(api.bastionTarget(id))).toBe("bastion-not-allowed");
  });

  it("goes from an address to a shared template, and back", async () => {
    const { world, api } = await setUp();
    const media = { name: "Debian", description: "", url: "https://cdimage.debian.org/netinst.iso" };
    expect(await codeOf(api.addMedia({ ...media, url: "https://debian.org/missing.iso" }))).toBe("media-url-refused");
    const mediaId = await api.addMedia(media);
    await expect.poll(api.media).toMatchObject([{ ...media, id: mediaId, state: "Downloaded", owned: true }]);
    const desktopId = await api.createDesktopFromMedia({
      ...(await api.templateSettings(world.template("Fedora Server").id)),
      name: "Installer",
      mediaId,
      osProfileId: (await api.osProfiles())[0].id,
      hardware: {
        vcpus: 1,
        memoryGiB: 2,
        diskGB: 20,
        bootOrder: ["iso"],
        diskBus: "default",
        networks: ["default"],
        videos: ["default"],
      },
      viewers: ["file-spice"],
    });
    await reaches(world, desktopId, "Stopped");
    expect(await api.mediaDesktops(mediaId)).toEqual([
      { id: desktopId, ownerId: world.teacher.id, name: "Installer", state: "Stopped" },
    ]);

    const id = await api.createTemplate({ desktopId, name: "Golden", description: "Fresh", enabled: true });
    await expect
      .poll(api.usableTemplates)
      .toContainEqual(expect.objectContaining({ id, state: "Stopped", owned: true }));
    await reaches(world, desktopId, "Stopped");
    for (const audience of [
      { groups: "everybody", users: [world.teacher.id] },
      { groups: [], users: [] },
    ]) {
      await api.shareTemplate(id, audience, true);
      expect(await api.templateAudience(id)).toEqual({ ...audience, categories: [], roles: [] });
    }
    await api.editTemplate(id, { name: "Golden 2", enabled: false });
    await expect
      .poll(api.ownTemplates)
      .toContainEqual(expect.objectContaining({ id, name: "Golden 2", enabled: false }));
    expect(await api.templateDependents(id)).toEqual([{ id: desktopId, name: "Installer", kind: "desktop" }]);

    await api.deleteMedia(mediaId);
    await api.deleteTemplate(id);
    await expect.poll(api.media).toEqual([]);
    expect((await api.ownTemplates()).map(({ name }) => name)).toEqual(["Fedora Server"]);
  });

  it("reads a server with unknown fields, unknown states and nulls", async () => {
    const { sim, api } = await setUp({ desktops: undefined });
    await api.user();
    for (const fault of ["unknownFields", "unknownStates", "nullFields"]) sim.faults[fault]();
    const [{ id }] = await api.deployments();
    for (const list of [api.desktops(), api.usableTemplates(), api.media(), api.deploymentDesktops(id)]) {
      expect((await list)[0]).toMatchObject({ state: "Hibernating", description: "" });
    }
  });
});

it("says that it is the storage of server 17 that is busy, and sends the create once", async () => {
  const { sim, world, api } = await connect({ api: "v4" });
  world.settings.storageOverloaded = true;
  const templateId = world.template("Fedora Server").id;
  expect(await codeOf(api.createDesktop({ name: "Mine", templateId }))).toBe("storage-busy");
  expect(await api.desktops()).toMatchObject([{ name: "Mine", state: "Failed" }]);
  expect(sim.requests.filter(({ status }) => status === 429)).toHaveLength(1);
});
