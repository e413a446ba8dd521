import { describe, expect, test } from "vitest";
import { bareApi } from "../../e2e/support/bare-api";

const ROUTES = {
  v3: {
    create: (name, template_id, allowed) => [
      "POST /deployments",
      {
        name,
        template_id,
        allowed,
        desktop_name: name,
        hardware: { memory: 2, interfaces: ["wireguard"], videos: ["default"], reservables: { vgpus: null } },
        guest_properties: { viewers: { browser_vnc: { options: null } } },
      },
    ],
    own: "GET /user/desktops",
    wall: (id) => `GET /deployment/${id}`,
    info: (id) => `GET /deployment/info/${id}`,
    start: (id) => `PUT /deployments/start/${id}`,
    stop: (id) => `PUT /deployments/stop/${id}`,
    toggle: (id) => `PUT /deployments/visible/${id}`,
    fill: (id) => `PUT /deployments/${id}`,
    roster: (id) => `PUT /deployment/users/${id}`,
    coOwners: (id) => `/deployment/co-owners/${id}`,
    csv: (id) => `GET /deployments/directviewer_csv/${id}`,
    remove: (id) => `DELETE /deployments/${id}`,
  },
  v4: {
    create: (name, template_id, allowed) => [
      "POST /item/deployment",
      { name, allowed, desktops: [{ template_id, name }] },
    ],
    own: "GET /items/desktops",
    wall: (id) => `GET /item/deployment/${id}/videowall`,
    info: (id) => `GET /item/deployment/${id}/info`,
    start: (id) => `PUT /item/deployment/${id}/start`,
    stop: (id) => `PUT /item/deployment/${id}/stop`,
    toggle: (id) => `PUT /item/deployment/${id}/toggle-visibility`,
    fill: (id) => `PUT /item/deployment/${id}/recreate`,
    roster: (id) => `PUT /item/deployment/${id}/edit-users`,
    coOwners: (id) => `/item/deployment/${id}/co-owners`,
    csv: (id) => `GET /item/deployment/${id}/download-csv`,
    remove: (id) => `DELETE /item/deployment/${id}`,
  },
};

const statesIn = (world) => [...new Set(world.desktops.all().map(({ state }) => state))];

describe.each(["v3", "v4"])("deployments on %s", (api) => {
  const route = ROUTES[api];

  async function lesson(options) {
    const server = await bareApi(api, options);
    const { group, students } = server.world.addClass("1A", 3);
    return {
      ...server,
      group,
      students,
      id: server.world.addDeployment({ name: "Lesson", allowed: { groups: [group.id] } }).id,
    };
  }

  test("a class of 30 is hidden at first, and the owner gets a desktop too", async () => {
    const { world, call, as } = await bareApi(api);
    const { group, students } = world.addClass("1A", 30);
    const order = route.create("Lesson", world.template("Fedora Server").id, { groups: [group.id], users: false });
    const { id } = (await call(...order)).body;
    await expect.poll(() => statesIn(world)).toEqual(["Stopped"]);
    expect(await call(...order)).toMatchObject({ status: 409, code: "duplicated_name" });

    const student = as(students[0]);
    const seen = async () => (({ body }) => body.desktops ?? body)(await student(route.own));
    expect(await seen()).toEqual([]);
    await call(route.toggle(id), { stop_started_domains: false });
    expect(await seen()).toMatchObject([{ name: "Lesson", tag: id, editable: false }]);

    await call(route.start(id));
    await expect.poll(() => statesIn(world)).toEqual(["Started"]);
    const { desktops } = (await call(route.wall(id))).body;
    expect(new Set(desktops.map(({ viewer }) => viewer.values.vmPort)).size).toBe(31);
    expect(await call(route.remove(id))).toMatchObject({ status: 428, code: "deployment_stop" });
  });

  test("a stop cuts the power on v3 only, and hiding does on both", async () => {
    const never = Number.POSITIVE_INFINITY;
    const { world, call, id } = await lesson({ delays: { powerOff: never, shutdown: never } });
    for (const desktop of world.desktops.all()) world.setState(desktop.id, "Started");
    await call(route.stop(id));
    expect(statesIn(world)).toEqual([api === "v3" ? "Stopping" : "Shutting-down"]);
    for (const desktop of world.desktops.all()) world.setState(desktop.id, "Started");
    await call(route.toggle(id), { stop_started_domains: true });
    expect(statesIn(world)).toEqual(["Stopping"]);
  });

  test("a roster edit deletes the leavers' desktops, and on v4 leaves the joiners to `recreate`", async () => {
    const { world, call, id, students } = await lesson();
    const joiner = world.addUser({ username: "late" });
    const owners = () =>
      world.desktops
        .all()
        .map(({ userId }) => world.user(userId).username)
        .sort();
    await call(route.roster(id), { allowed: { groups: false, users: [students[0].id, joiner.id] } });
    expect(owners()).toEqual(api === "v3" ? ["late", "student01", "teacher"] : ["student01"]);
    await call(route.fill(id));
    expect(owners()).toContain("late");
    expect((await call(route.info(id))).body.allowed.users).toContainEqual(expect.objectContaining({ uid: "late" }));
    expect(world.trash.size).toBe(0);
  });

  test("a student is dropped from the co-owners, and a co-owner may not delete", async () => {
    const { world, call, as, id, students } = await lesson();
    const colleague = world.addUser({ username: "jordi", role: "advanced" });
    await call(`PUT ${route.coOwners(id)}`, { co_owners: [colleague.id, students[0].id] });
    const other = as(colleague);
    expect((await other(`GET ${route.coOwners(id)}`)).body.co_owners).toMatchObject([{ id: colleague.id }]);
    expect(await other(route.remove(id))).toMatchObject({ status: 403 });
    await call(route.remove(id));
    expect(world.desktops.size).toBe(0);
  });

  test("the links' CSV passes a formula on as it is", async () => {
    const { world, call, id, students } = await lesson();
    world.users.update(students[0].id, { name: "=1+1" });
    const { body } = await call(route.csv(id));
    expect(body.split("\r\n")[0]).toBe(
      api === "v3" ? "username,name,email,url" : "username,name,email,desktop_name,url",
    );
    expect(body).toContain("student01,=1+1,");
    expect((await call(route.csv(id))).body).toBe(body);
  });
});

test("v3 crashes on a deployment that has only what its schema asks for", async () => {
  const { world, call } = await bareApi("v3");
  expect(
    await call("POST /deployments", { name: "Lesson", template_id: world.template("Fedora Server").id }),
  ).toMatchObject({ status: 500 });
});

test("v4's detail counts states and names no desktop", async () => {
  const { world, call } = await bareApi("v4");
  const { id } = world.addDeployment({ name: "Lesson" });
  const { body } = await call(`GET /item/deployment/${id}`);
  expect(body.users).toMatchObject([{ username: "teacher", desktops_statuses: [{ status: "Stopped", amount: 1 }] }]);
  expect(JSON.stringify(body)).not.toContain(world.desktop("Lesson").id);
});
