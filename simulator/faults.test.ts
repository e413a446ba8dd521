import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bareApi } from "../e2e/support/bare-api";

const LIST = "GET /items/desktops";

test("a fault strikes by route and by count", async () => {
  const { faults, call, requests } = await bareApi("v4");
  const fault = faults.rateLimit({ path: "/items/desktops", after: 1, times: 2, retryAfter: 7 });
  const replies = [];
  for (const line of [LIST, "GET /items/media", LIST, LIST, LIST]) replies.push(await call(line));
  expect(requests.map(({ status }) => status)).toEqual([200, 200, 429, 429, 200]);
  expect(replies[2].headers.get("retry-after")).toBe("7");
  expect(fault.hits).toBe(2);
});

test.each([true, false])("a reset in mid-reply, where the write takes effect: %s", async (takesEffect) => {
  const { world, faults, call } = await bareApi("v4");
  faults.reset({ method: "POST", takesEffect });
  await expect(
    call("POST /item/desktop", { name: "lost", template_id: world.template("Fedora Server").id }),
  ).rejects.toMatchObject({ cause: { code: "UND_ERR_SOCKET" } });
  expect(world.desktops.size).toBe(takesEffect ? 1 : 0);
});

test("a reply that never ends promises more than it sends", async () => {
  const { url, faults } = await bareApi("v4");
  faults.neverEnd();
  const response = await fetch(`${url}/api/v4/`);
  const reader = response.body.getReader();
  expect((await reader.read()).value.length).toBe(response.headers.get("content-length") >> 1);
  await reader.cancel();
});

test("a held request reaches the server only when it is let go", async () => {
  const { world, faults, call } = await bareApi("v4", { desktops: 1 });
  let letGo;
  const fault = faults.before(() => new Promise((resolve) => (letGo = resolve)));
  const reply = call(`DELETE /item/desktop/${world.desktop("desktop-001").id}`);
  await expect.poll(() => fault.hits).toBe(1);
  expect(world.desktops.size).toBe(1);
  letGo();
  await reply;
  expect(world.desktops.size).toBe(0);
});

test("pages stand in for the API until they are lifted", async () => {
  const { faults, call } = await bareApi("v4");
  for (const [fault, status] of [
    [() => faults.errorPage(502), 502],
    [() => faults.captivePortal(), 200],
    [() => faults.maintenance(), 503],
  ]) {
    const { lift } = fault();
    const reply = await call(LIST);
    expect([reply.status, reply.body.desktops]).toEqual([status, undefined]);
    lift();
    expect((await call(LIST)).body).toEqual({ desktops: [] });
  }
});

test("an expired session can be renewed, and a revoked one cannot", async () => {
  const { faults, sessions, call } = await bareApi("v4");
  const { claims } = sessions.tokens.read(call.token);
  faults.expireSessions();
  expect((await call(LIST)).status).toBe(401);
  expect(sessions.renew(claims)).toBeDefined();
  faults.revokeSessions({ after: 1 });
  expect([(await call(LIST)).status, (await call(LIST)).status]).toEqual([200, 401]);
  expect(sessions.renew(claims)).toBeUndefined();
});

test("an upgrade keeps the data and the session", async () => {
  const { url, faults, call } = await bareApi("v3", { desktops: 1 });
  faults.upgrade();
  expect((await call("GET /user/desktops")).body).toBe("<!doctype html>");
  const response = await fetch(`${url}/api/v4/items/desktops`, { headers: { authorization: `Bearer ${call.token}` } });
  expect((await response.json()).desktops).toMatchObject([{ name: "desktop-001" }]);
});

test("replies can be distorted, and the record keeps them as the API gave them", async () => {
  const folder = mkdtempSync(join(tmpdir(), "isard-record-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const recordFile = join(folder, "traffic");
  const { faults, call } = await bareApi("v4", { desktops: 1, recordFile });
  faults.unknownStates();
  faults.unknownFields();
  faults.nullFields();
  expect((await call(LIST)).body.desktops).toMatchObject([
    { status: "Hibernating", description: null, added_in_a_later_release: {} },
  ]);
  expect(JSON.parse(readFileSync(recordFile, "utf8"))).toMatchObject({
    method: "GET",
    url: "/api/v4/items/desktops",
    status: 200,
    response: { desktops: [{ status: "Stopped" }] },
  });
  faults.emptyLists();
  expect((await call(LIST)).body).toEqual({ desktops: [] });
});
