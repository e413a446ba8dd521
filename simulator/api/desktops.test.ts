import { describe, expect, test } from "vitest";
import { bareApi } from "../../e2e/support/bare-api";

const ROUTES = {
  v3: {
    list: "GET /user/desktops",
    start: (id) => `GET /desktop/start/${id}`,
    stop: (id) => `GET /desktop/stop/${id}`,
    retry: (id) => `GET /desktop/updating/${id}`,
    recreate: (id) => `POST /domain/${id}/recreate_disk`,
    viewer: (id, kind) => `GET /desktop/${id}/viewer/${kind}`,
    info: (id) => `GET /domain/info/${id}`,
    edit: (id) => `PUT /domain/${id}`,
    extend: (id) => `PUT /desktop/${id}/extend-timeout`,
    create: "POST /persistent_desktop",
    remove: (id) => `DELETE /desktop/${id}`,
    destroy: (id) => `DELETE /desktop/${id}/permanent`,
    bin: "GET /recycle_bin/item_count/user",
    restore: (id) => `PUT /recycle_bin/restore/${id}`,
    target: (id) => `/desktop/bastion/${id}`,
    book: (id, start, end, now) => [
      "POST /booking/event",
      { element_id: id, element_type: "desktop", start, end, now },
    ],
    bookings: "GET /bookings/user?startDate=2020-01-01T00:00Z&endDate=2100-01-01T00:00Z",
    cancel: (id) => `DELETE /booking/event/${id}`,
    temporary: (id) => ["POST /nonpersistent", `template=${id}`],
  },
  v4: {
    list: "GET /items/desktops",
    start: (id) => `PUT /item/desktop/${id}/start`,
    stop: (id) => `PUT /item/desktop/${id}/stop`,
    retry: (id) => `PUT /item/desktop/${id}/retry`,
    recreate: (id) => `PUT /item/desktop/${id}/recreate`,
    viewer: (id, kind) => `GET /item/desktop/${id}/get-viewer/${kind}`,
    info: (id) => `GET /item/desktop/${id}/get-info`,
    edit: (id) => `PUT /item/desktop/${id}/edit`,
    extend: (id) => `PUT /item/desktop/${id}/extend-timeout`,
    create: "POST /item/desktop",
    remove: (id) => `DELETE /item/desktop/${id}`,
    destroy: (id) => `DELETE /item/desktop/${id}?permanent=true`,
    bin: "GET /items/recycle-bin",
    restore: (id) => `PUT /item/recycle-bin/${id}/restore`,
    target: (id) => `/item/desktop/${id}/bastion`,
    book: (id, start, end, now) => ["POST /item/booking/event", { item_id: id, item_type: "desktop", start, end, now }],
    bookings: "GET /items/bookings",
    cancel: (id) => `DELETE /item/booking/event/${id}`,
    temporary: (id) => ["POST /item/desktop/new-nonpersistent", { template_id: id }],
  },
};

const NEVER = Number.POSITIVE_INFINITY;
const GPU = { gpus: ["NVIDIA-A16-2Q"] };
const inMinutes = (minutes) => `${new Date(Date.now() + minutes * 60_000).toISOString().slice(0, 16)}+0000`;
const unwrapped = (body) => (Array.isArray(body) ? body : Object.values(body)[0]);

function statesOf(world, id) {
  const states = [];
  world.desktops.onChange(({ after }) => after?.id === id && states.at(-1) !== after.state && states.push(after.state));
  return states;
}

describe.each(["v3", "v4"])("desktops on %s", (api) => {
  const route = ROUTES[api];
  const listed = async (call) =>
    unwrapped((await call(route.list)).body).map((row) => ({ ...row, state: row.state ?? row.status }));

  test("a start passes through WaitingIP, where SPICE works and RDP does not", async () => {
    const { world, call } = await bareApi(api, { delays: { address: NEVER } });
    const { id } = world.addDesktop({ name: "l'aula" });
    expect(await call(route.viewer(id, "file-spice"))).toMatchObject({ status: 428, code: "unable_to_get_viewer" });
    await call(route.start(id));
    await expect.poll(() => listed(call)).toMatchObject([{ state: "WaitingIP", ip: null }]);

    const { basePort, password } = world.desktop(id).screen;
    const { content } = (await call(route.viewer(id, "file-spice"))).body;
    expect(content.split("\n")).toEqual(expect.arrayContaining([`tls-port=${basePort + 1}`, `password=${password}`]));
    expect(content).toContain("title=laula");
    expect((await call(route.viewer(id, "browser-vnc"))).body.values).toMatchObject({
      vmPort: `${basePort + 2}`,
      token: password,
    });
    expect(await call(route.viewer(id, "file-rdpgw"))).toMatchObject({ status: 404 });

    const { ip } = world.setState(id, "Started");
    expect(await listed(call)).toMatchObject([{ state: "Started", ip }]);
    expect((await call(route.viewer(id, "file-rdpgw"))).body.content).toContain(`full address:s:${ip}`);
  });

  test("a second stop cuts the power", async () => {
    const { world, call } = await bareApi(api);
    const { id } = world.addDesktop({ name: "stubborn", state: "Started", guest: { obeysShutdown: false } });
    const states = statesOf(world, id);
    await call(route.stop(id));
    expect(await call(route.start(id))).toMatchObject({ status: 428, code: "unable_to_start_desktop_from" });
    await call(route.stop(id));
    await expect.poll(() => states).toEqual(["Shutting-down", "Stopping", "Stopped"]);
    expect(world.desktop(id)).toMatchObject({ ip: null, screen: null });
  });

  test("the quota is checked even for a desktop that is running", async () => {
    const { world, call } = await bareApi(api);
    const { id } = world.addDesktop({ name: "only one", state: "Started" });
    world.setQuota({ running: 1 });
    expect(await call(route.start(id))).toMatchObject({ status: 428, code: "desktop_start_user_quota_exceeded" });
  });

  test("a start can fail, and a retry clears the failure once its cause is gone", async () => {
    const { world, call } = await bareApi(api);
    const { id } = world.makeStartFail(world.addDesktop({ name: "unlucky" }).id);
    await call(route.start(id));
    await expect.poll(() => listed(call)).toMatchObject([{ state: "Failed" }]);
    world.setGuest(id, { startFailure: null });
    await call(route.retry(id));
    await expect.poll(() => listed(call)).toMatchObject([{ state: "Stopped" }]);
  });

  test("another user's desktop is refused with its id in the code", async () => {
    const { world, as } = await bareApi(api);
    const { id } = world.addDesktop({ name: "private" });
    const reply = await as(world.addUser({ username: "aina" }))(route.start(id));
    expect(reply).toMatchObject({ status: 403, code: `not_enough_rights_desktop${api === "v3" ? id : ""}` });
  });

  test("creation trims hardware without a word, and refuses a taken name", async () => {
    const { world, call } = await bareApi(api);
    world.setQuota({ vcpus: 4 });
    world.users.update(world.teacher.id, { forbiddenHardware: ["private1"] });
    const hardware = { vcpus: 16, memory: 2, interfaces: ["default", "private1"] };
    const order = { name: "greedy", template_id: world.template("Fedora Server").id, hardware };
    const { id } = (await call(route.create, order)).body;
    expect(world.desktop(id).hardware).toMatchObject({ vcpus: 4, memory: 2, interfaces: ["default"] });
    expect(await call(route.create, order)).toMatchObject({ status: 409, code: "new_desktop_name_exists" });
    expect(await call(route.create, { ...order, name: "abc" })).toMatchObject({ status: 400 });
    await expect.poll(() => world.desktop(id).state).toBe("Stopped");
  });

  test("an edit discards guest properties that name no viewers", async () => {
    const { world, call } = await bareApi(api);
    const { id } = world.addDesktop({ name: "edited" });
    const credentials = { password: "a&b" };
    expect(await call(route.edit(id), { guest_properties: { credentials } })).toMatchObject({ status: 200 });
    expect(world.desktop(id).credentials.password).toBe("pirineus");
    await expect.poll(() => world.desktop(id).state).toBe("Stopped");

    await call(route.edit(id), { guest_properties: { credentials, viewers: { file_spice: { options: null } } } });
    expect((await call(route.info(id))).body.guest_properties).toEqual({
      credentials: { username: "isard", password: "a&b" },
      fullscreen: false,
      viewers: { file_spice: { options: null } },
    });
  });

  test("a deleted desktop can be restored once, unless it was deleted for good", async () => {
    const { world, call } = await bareApi(api);
    const { id } = world.addDesktop({ name: "regretted", state: "Started" });
    await call(route.remove(id));
    await call(route.destroy(world.addDesktop({ name: "unwanted" }).id));
    const entries = unwrapped((await call(route.bin)).body);
    expect(entries).toMatchObject([{ item_name: "regretted" }]);
    await call(route.restore(entries[0].id));
    expect(await listed(call)).toMatchObject([{ id, state: "Stopped" }]);
    expect(await call(route.restore(entries[0].id))).toMatchObject({ status: 428 });
  });

  test("a temporary desktop starts by itself and vanishes once stopped", async () => {
    const { world, call } = await bareApi(api);
    const { id } = (await call(...route.temporary(world.template("Fedora Server").id))).body;
    await expect.poll(() => listed(call)).toMatchObject([{ state: "Started", type: "nonpersistent" }]);
    await call(route.stop(id));
    await expect.poll(() => listed(call)).toEqual([]);
    expect(world.trash.size).toBe(0);
  });

  test("a student may reset a desktop only where the deployment permits it", async () => {
    const { world, as } = await bareApi(api);
    const student = world.addUser({ username: "aina" });
    const deployment = world.addDeployment({ name: "Lesson", allowed: { users: [student.id] } });
    const { id } = world.desktops.find(({ userId }) => userId === student.id);
    const call = as(student);
    expect(await call(route.recreate(id))).toMatchObject({
      status: 401,
      code: `not_enough_rights_action_recreate_${id}`,
    });
    world.deployments.update(deployment.id, { permissions: ["recreate"] });
    const states = statesOf(world, id);
    await call(route.recreate(id));
    await expect.poll(() => states).toEqual(["Maintenance", "Stopped"]);
  });

  test("a booking counts only with `now`, and only once the cached row is read again", async () => {
    const { world, call } = await bareApi(api, { delays: { rowCache: NEVER } });
    const { id } = world.addDesktop({ name: "render", hardware: GPU });
    await call(...route.book(id, inMinutes(-1), inMinutes(60), false));
    expect(world.desktop(id).bookingId).toBeNull();
    const booking = (await call(...route.book(id, inMinutes(0), inMinutes(60), true))).body;
    expect(await call(route.start(id))).toMatchObject({ status: 428, code: "desktop_not_booked" });
    world.delays.rowCache = 0;
    expect(await call(route.start(id))).toMatchObject({ status: 200 });
    expect(await call(...route.book(id, inMinutes(5), inMinutes(9), false))).toMatchObject({
      code: "booking_does_not_fit_date",
    });
    expect(await call(route.cancel(booking.id))).toMatchObject({ code: "booking_desktop_delete_stop" });
    expect((await call(route.bookings)).body).toHaveLength(2);
  });

  test("a write to the bastion target erases the domains that it omits", async () => {
    const { world, call } = await bareApi(api);
    const { id } = world.addDesktop({ name: "reachable" });
    const target = (await call(`GET ${route.target(id)}`)).body;
    expect(target.ssh).toEqual({ enabled: false, port: 22, authorized_keys: [] });
    world.targets.update(target.id, { domains: ["web.example.org"] });
    const ssh = { enabled: true, port: 22, authorized_keys: ["ssh-ed25519 AAAA"] };
    await call(`PUT ${route.target(id)}`, { http: target.http, ssh });
    expect(world.target(id)).toMatchObject({ ssh, domains: [] });
    world.settings.bastion.enabled = false;
    expect(await call(`GET ${route.target(id)}`)).toMatchObject({ status: 403 });
  });

  test("the automatic shutdown can be put off", async () => {
    const { world, call } = await bareApi(api);
    world.settings.timeLimit = { minutes: 60, warnBefore: 5, extendBy: 30, maxExtensions: 1 };
    const { id } = world.addDesktop({ name: "limited", state: "Started" });
    world.warnOfShutdown(id, 5);
    const before = world.desktop(id).shutdownAt;
    await call(route.extend(id));
    expect(world.desktop(id).shutdownAt - before).toBeGreaterThan(25 * 60_000);
    expect((await listed(call))[0].scheduled.shutdown).toMatch(/^\d{4}-\d\d-\d\dT\d\d:\d\d\+0000$/);
    expect((await call(route.extend(id))).code).toBe(api === "v3" ? "desktop_max_extensions_reached" : undefined);
  });
});

describe("only on v3", () => {
  test("text is stored escaped, and measured after escaping", async () => {
    const { world, call } = await bareApi("v3");
    const { id } = world.addDesktop({ name: "plain" });
    await call(`PUT /domain/${id}`, { name: "l'aula & més" });
    expect(world.desktop(id).name).toBe("l&#39;aula &amp; més");
    expect(await call(`PUT /domain/${id}`, { name: "&".repeat(11) })).toMatchObject({
      status: 400,
      code: "bad_request",
    });
  });

  test("hardware without interfaces is discarded, and an edit without the GPU drops the bookings", async () => {
    const { world, call } = await bareApi("v3");
    const { id } = world.addDesktop({ name: "render", hardware: GPU });
    await call(...ROUTES.v3.book(id, inMinutes(10), inMinutes(60), false));
    expect(await call(`PUT /domain/${id}`, { hardware: { vcpus: 6 } })).toMatchObject({ status: 200 });
    expect(world.desktop(id).hardware).toMatchObject({ vcpus: 2, ...GPU });
    expect(world.bookings.size).toBe(0);
  });

  test("an edit sees a stale state until the desktop's info is read", async () => {
    const { world, call } = await bareApi("v3", { delays: { rowCache: NEVER } });
    const { id } = world.addDesktop({ name: "stale", state: "Started" });
    await call(`GET /desktop/stop/${id}`);
    await expect.poll(() => world.desktop(id).state).toBe("Stopped");
    expect(await call(`PUT /domain/${id}`, { name: "fresh" })).toMatchObject({ status: 428 });
    await call(`GET /domain/info/${id}`);
    expect(await call(`PUT /domain/${id}`, { name: "fresh" })).toMatchObject({ status: 200 });
  });

  test("the recycle bin's list is stale after a deletion", async () => {
    const { world, call } = await bareApi("v3", { desktops: 1, delays: { trashCache: NEVER } });
    await call(ROUTES.v3.bin);
    await call(ROUTES.v3.remove(world.desktop("desktop-001").id));
    expect((await call(ROUTES.v3.bin)).body).toHaveLength(0);
    world.delays.trashCache = 0;
    expect((await call(ROUTES.v3.bin)).body).toHaveLength(1);
  });

  test("a running desktop read by id says Starting", async () => {
    const { world, call } = await bareApi("v3");
    const { id } = world.addDesktop({ name: "running", state: "Started" });
    expect((await call(`GET /user/desktop/${id}`)).body.state).toBe("Starting");
  });

  test("without `memory`, a new desktop gets the quota's number as KiB", async () => {
    const { world, call } = await bareApi("v3");
    world.setQuota({ memory: 16 });
    await call("POST /persistent_desktop", { name: "starved", template_id: world.template("Fedora Server").id });
    expect(world.desktop("starved").hardware.memory * 2 ** 20).toBe(16);
  });
});

describe("only on v4", () => {
  test("even a rename passes through Updating, in which nothing starts", async () => {
    const { world, call } = await bareApi("v4", { delays: { update: NEVER } });
    const { id } = world.addDesktop({ name: "plain" });
    await call(`PUT /item/desktop/${id}/edit`, { name: "l'aula & més", hardware: { vcpus: 6 } });
    expect((await call(`GET /item/desktop/${id}/get-details`)).body).toMatchObject({
      name: "l'aula & més",
      status: "Updating",
      vcpu: 6,
      memory: 4,
    });
    expect(await call(`PUT /item/desktop/${id}/start`)).toMatchObject({ code: "unable_to_start_desktop_from" });
  });

  test("a read by id gives the raw state", async () => {
    const { world, call } = await bareApi("v4");
    const { id } = world.addDesktop({ name: "waiting", state: "WaitingIP" });
    expect((await call(`GET /item/desktop/${id}`)).body.status).toBe("Started");
  });

  test("a start adds the profile key to a target that has SSH on", async () => {
    const { world, call } = await bareApi("v4");
    const { id } = world.addDesktop({ name: "keyed" });
    await call("PUT /item/user/bastion-ssh-key", { ssh_key: "ssh-ed25519 AAAA profile" });
    await call(`PUT /item/desktop/${id}/bastion`, { ssh: { enabled: true, authorized_keys: ["ssh-ed25519 BBBB"] } });
    await call(`PUT /item/desktop/${id}/start`);
    expect((await call(`GET /item/desktop/${id}/get-info`)).body.bastion_target.ssh.authorized_keys).toEqual([
      "ssh-ed25519 AAAA profile",
      "ssh-ed25519 BBBB",
    ]);
  });
});
