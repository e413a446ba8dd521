import { once } from "node:events";
import { createServer } from "node:http";
import { describe, expect, onTestFinished, test } from "vitest";
import { bareApi } from "../../e2e/support/bare-api";

const guest_properties = { viewers: { file_spice: { options: null } } };
const hardware = {
  vcpus: 2,
  memory: 2,
  disk_size: 20,
  disk_bus: "virtio",
  boot_order: ["iso"],
  interfaces: ["wireguard"],
  videos: ["default"],
};

const ROUTES = {
  v3: {
    addMedia: (name, url) => ["POST /media", { name, url, kind: "iso" }],
    media: "GET /media",
    users: (id) => `GET /media/desktops/${id}`,
    deleteMedia: (id) => `DELETE /media/${id}`,
    fromMedia: (name, id) => ["POST /desktop/from/media", { name, media_id: id, hardware, guest_properties }],
    attach: (id, isos) => [
      `PUT /domain/${id}`,
      { hardware: { interfaces: ["wireguard"], isos: isos.map((iso) => ({ id: iso.id })) } },
    ],
    start: (id) => `GET /desktop/start/${id}`,
    promote: "POST /template",
    usable: "GET /user/templates/allowed/all",
    share: (id, allowed) => ["POST /admin/allowed/update/domains", { id, allowed }],
    details: (id) => `GET /template/${id}`,
    tree: (id) => `GET /template/tree/${id}`,
    remove: (id) => `DELETE /template/${id}`,
  },
  v4: {
    addMedia: (name, url) => [
      "POST /item/media",
      { name, url, kind: "iso", allowed: {}, hypervisors_pools: ["default"] },
    ],
    media: "GET /items/media",
    users: (id) => `GET /item/media/${id}/get-desktops`,
    deleteMedia: (id) => `DELETE /item/media/${id}`,
    fromMedia: (name, id) => [
      "POST /item/desktop/from-media",
      { name, media_id: id, kind: "iso", os_template: "fedora25", hardware, guest_properties },
    ],
    attach: (id, isos) => [
      `PUT /item/desktop/${id}/edit`,
      { hardware: { isos: isos.map((iso) => ({ id: iso.id, name: iso.name })) } },
    ],
    start: (id) => `PUT /item/desktop/${id}/start`,
    promote: "POST /item/template",
    usable: "GET /items/templates/allowed/all",
    share: (id, allowed) => [`PUT /item/template/${id}/update-allowed`, allowed],
    details: (id) => `GET /item/template/${id}/get-details`,
    tree: (id) => `GET /item/template/${id}/get-tree`,
    remove: (id) => `DELETE /item/template/${id}`,
  },
};

describe.each(["v3", "v4"])("media and templates on %s", (api) => {
  const route = ROUTES[api];
  const mediaList = async (call) => (({ body }) => body.media ?? body)(await call(route.media));

  test.each([
    ["http://example.org/a.iso", "media_url_bad_format"],
    ["https://example.org:8443/a.iso", "media_url_bad_format"],
    ["https://127.0.0.1/a.iso", "media_url_bad_format"],
    ["https://unheard-of.test/a.iso", "media_url_not_valid"],
    ["https://example.org/missing.iso", "media_url_not_found"],
  ])("%s is refused as %s", async (url, code) => {
    const { call } = await bareApi(api);
    expect((await call(...route.addMedia("disc", url))).code).toBe(code);
  });

  test("a download ends as Downloaded or DownloadFailed", async () => {
    const { call } = await bareApi(api);
    await call(...route.addMedia("good", "https://download.fedoraproject.org/Fedora-Server-netinst.iso"));
    await call(...route.addMedia("poor", "https://example.org/broken.iso"));
    await expect
      .poll(() => mediaList(call))
      .toMatchObject([{ status: "Downloaded", progress: { received_percent: 100 } }, { status: "DownloadFailed" }]);
    expect(await call(...route.addMedia("good", "https://example.org/a.iso"))).toMatchObject({
      status: 409,
      code: "duplicated_name",
    });
  });

  test("a mapped host is fetched from loopback, and a seed is known by its label", async () => {
    const { world, call } = await bareApi(api);
    const image = Buffer.alloc(0x9000, " ");
    image.write("OEMDRV", 0x8028);
    const server = createServer((_request, response) => response.end(image));
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close());
    world.mediaCatalog.mapHost("files.school.test", server.address().port);
    await call(...route.addMedia("answers", "https://files.school.test/1f3a.iso"));
    await expect
      .poll(() => world.media.all())
      .toMatchObject([{ state: "Downloaded", content: "seed", bytes: image.length }]);
  });

  test("an installer waits without a seed, and powers off with one", async () => {
    const { world, call } = await bareApi(api, { delays: { address: 0, install: 0, rowCache: 0 } });
    const discs = [world.addMedia({ name: "installer" }), world.addMedia({ name: "seed", content: "seed" })];
    const stopped = (id) => expect.poll(() => world.desktop(id).state).toBe("Stopped");
    const waiting = (await call(...route.fromMedia("waiting", discs[0].id))).body.id;
    const seeded = (await call(...route.fromMedia("seeded", discs[0].id))).body.id;
    await stopped(seeded);
    await call(...route.attach(seeded, discs));
    await stopped(seeded);
    await call(route.start(waiting));
    await call(route.start(seeded));
    await stopped(seeded);
    expect(world.desktop(seeded).guest.installed).toBe(true);
    expect(world.desktop(waiting)).toMatchObject({ state: "Started", ip: null });
  });

  test("deleting media cuts the power of the desktops that use it", async () => {
    const { world, call } = await bareApi(api);
    const { id } = world.addMedia({ name: "disc" });
    world.addDesktop({ name: "user", state: "Started", hardware: { isos: [id] }, guest: { obeysShutdown: false } });
    expect((await call(route.users(id))).body).toMatchObject([{ name: "user", status: "Started" }]);
    await call(route.deleteMedia(id));
    await expect.poll(() => world.desktop("user")).toMatchObject({ state: "Stopped", hardware: { isos: [] } });
    expect(await mediaList(call)).toMatchObject(api === "v3" ? [{ status: "deleted" }] : []);
  });

  test("a stopped desktop becomes a template, whose id and default differ by generation", async () => {
    const { world, call } = await bareApi(api);
    const { id } = world.addDesktop({ name: "golden", state: "Started" });
    const order = { name: "Golden", desktop_id: id, description: "", allowed: {} };
    expect(await call(route.promote, order)).toMatchObject({ status: 428 });
    world.setState(id, "Stopped");
    const { body } = await call(route.promote, order);
    await expect.poll(() => world.desktop(id).state).toBe("Stopped");
    const template = world.template("Golden");
    expect([template.id === body.id, template.enabled]).toEqual(api === "v3" ? [false, false] : [true, true]);
    const details = (await call(route.details(template.id))).body;
    expect(details.memory ?? details.create_dict.hardware.memory).toBe(api === "v3" ? 4 * 2 ** 20 : 4);
  });

  test("sharing with an empty list shares with everybody", async () => {
    const { world, call, as } = await bareApi(api);
    const student = as(world.addClass("1A", 1).students[0]);
    expect((await student(route.usable)).body).toEqual([]);
    await call(...route.share(world.template("Fedora Server").id, { groups: [] }));
    expect((await student(route.usable)).body).toMatchObject([{ name: "Fedora Server" }]);
  });

  test("deleting a template takes its desktops with it, unless one is someone else's", async () => {
    const { world, call } = await bareApi(api, { desktops: 2 });
    const { id } = world.template("Fedora Server");
    const foreign = world.addDesktop({
      name: "theirs",
      templateId: id,
      userId: world.addUser({ username: "aina" }).id,
    });
    expect((await call(route.tree(id))).body.pending).toBe(true);
    expect(await call(route.remove(id))).toMatchObject({ status: 403 });
    world.desktops.remove(foreign.id);
    await call(route.remove(id));
    expect([world.templates.size, world.desktops.size, world.trash.size]).toEqual([0, 0, 1]);
  });
});

test("v4 edits, disables and shares a template, and shares media", async () => {
  const { world, call, as } = await bareApi("v4");
  const { group, students } = world.addClass("1A", 1);
  const template = `/item/template/${world.template("Fedora Server").id}`;
  await call(`PUT ${template}/edit`, { hardware: { memory: 8 } });
  await call(`PUT ${template}/set-enabled`, { enabled: false });
  await call(`PUT ${template}/update-allowed`, { groups: [group.id] });
  expect((await call(`GET ${template}/get-info`)).body.hardware).toMatchObject({ memory: 8, vcpus: 2 });
  expect((await call(`GET ${template}/get-allowed`)).body.selected).toEqual({ groups: [group.id], users: false });
  expect((await call("GET /items/templates/allowed/all")).body).toEqual([]);

  const media = `/item/media/${world.addMedia({ name: "disc" }).id}`;
  await call(`PUT ${media}/update-allowed`, { users: [students[0].id] });
  expect((await call(`GET ${media}`)).body.allowed.users).toEqual([students[0].id]);
  expect((await as(students[0])("GET /items/media/get-shared")).body.media).toMatchObject([{ name: "disc" }]);
});
