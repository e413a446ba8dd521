import { describe, expect, test } from "vitest";
import { bareApi } from "../../e2e/support/bare-api";

const ROUTES = {
  v3: {
    root: "GET ",
    config: "GET /user/config",
    templates: "GET /user/templates",
    register: "POST /user/register",
    search: "POST /admin/allowed/term",
    notices: "GET /notification/user/login/fullpage",
    reads:
      "/categories /category/default /login_config /maintenance /maintenance/status /user /user/hardware/allowed /user/desktops /user/templates/allowed/all /user/api_key /media /media_allowed /media/installs /deployments /recycle_bin/item_count/user /recycle-bin/user/cutoff-time",
  },
  v4: {
    root: "GET /",
    config: "GET /item/user/get-config",
    templates: "GET /items/templates",
    register: "POST /item/user/register",
    search: "POST /items/alloweds/term",
    notices: "GET /items/notifications/user/login/fullpage",
    reads:
      "/items/categories /item/category/default /item/login-config /maintenance /maintenance/status /item/user /item/user/get-details /item/user/get-quotas /item/user/get-allowed-hardware /item/user/get-api-key /item/user/bastion-ssh-key /items/users /items/groups /item/category/users/search?search=a /items/desktops /items/templates /items/templates/allowed/all /items/media /items/media/get-shared /items/media/installs /items/deployments /items/recycle-bin /item/recycle-bin/get-user-cutoff-time",
  },
};

describe.each(["v3", "v4"])("the account on %s", (api) => {
  const route = ROUTES[api];

  test("names its generation, and leaves the other one's paths to the web page", async () => {
    const { url, withToken } = await bareApi(api);
    expect(`${(await withToken()(route.root)).body.api_version}`).toMatch(api === "v3" ? "3.1" : "4.0");
    const other = await fetch(`${url}/api/${api === "v3" ? "v4" : "v3"}/`);
    expect([other.status, await other.text()]).toEqual([200, "<!doctype html>"]);
  });

  test("every list of the demo school can be read", async () => {
    const { call } = await bareApi(api, { desktops: undefined });
    for (const path of route.reads.split(" ")) expect([path, (await call(`GET ${path}`)).status]).toEqual([path, 200]);
  });

  test("a later login ends the session, and a student is refused a teacher's routes", async () => {
    const { world, call, as } = await bareApi(api);
    expect((await call(route.config)).body).toMatchObject({ can_use_bastion: true, bastion_ssh_port: "443" });
    as(world.teacher);
    expect(await call(route.config)).toMatchObject({ status: 401, body: { description: "Session expired" } });
    expect(await as(world.addUser({ username: "aina" }))(route.templates)).toMatchObject({
      status: 403,
      code: "forbidden",
    });
  });

  test("maintenance stops everyone but administrators", async () => {
    const { world, call, as } = await bareApi(api);
    world.settings.maintenance = true;
    const body = api === "v3" ? expect.stringMatching(/^<!doctype/) : { description_code: "maintenance" };
    expect(await call(route.config)).toMatchObject({ status: 503, body });
    expect(await as(world.addUser({ username: "root", role: "admin" }))(route.config)).toMatchObject({ status: 200 });
  });

  test("a group's code registers an account, once", async () => {
    const { world, sessions, withToken } = await bareApi(api);
    const group = world.addGroup({ name: "1A", codes: { user: "abc123" } });
    const person = { provider: "saml", user_id: "u-1", username: "biel", name: "Biel", email: "biel@school.example" };
    const call = withToken(sessions.tokens.signFor(60, { type: "register", category_id: "default", ...person }));
    expect(await call(route.config)).toMatchObject({ status: 403 });
    expect(await call(route.register, { code: "wrong" })).toMatchObject({ status: 404, code: "code_not_found" });
    const { id } = (await call(route.register, { code: "abc123" })).body;
    expect(world.user(id)).toMatchObject({ uid: "u-1", role: "user", groupId: group.id, password: null });
    expect((await call(route.register, { code: "abc123" })).status).toBeGreaterThanOrEqual(400);
  });

  test("a search goes by name, within the category", async () => {
    const { world, call } = await bareApi(api);
    world.addUser({ username: "avidal", name: "Aina Vidal" });
    world.addUser({ username: "other", name: "Aina Roca", categoryId: world.addCategory({ name: "Elsewhere" }).id });
    expect((await call(`${route.search}/users`, { term: "aina" })).body).toMatchObject([{ uid: "avidal" }]);
    expect((await call(`${route.search}/users`, { term: "avidal" })).body).toEqual([]);
    expect((await call(`${route.search}/groups`, { term: "" })).body).toMatchObject([{ name: "Teachers" }]);
  });

  test("a notice is shown once", async () => {
    const { world, call } = await bareApi(api);
    world.addNotice({ title: "Power cut on Friday" });
    expect(JSON.stringify((await call(route.notices)).body)).toContain("Power cut");
    expect(JSON.stringify((await call(route.notices)).body)).not.toContain("Power cut");
  });
});

test("an error body of v3 echoes the token", async () => {
  const { call } = await bareApi("v3");
  expect((await call("GET /desktop/start/nothing")).body.request).toContain(call.token);
});

test("a validation error of v4 echoes the password", async () => {
  const { call } = await bareApi("v4");
  const reply = await call("POST /item/desktop", { guest_properties: { credentials: { password: "hunter2" } } });
  expect(reply).toMatchObject({ status: 400, code: "validation_error" });
  expect(JSON.stringify(reply.body.details)).toContain("hunter2");
});
