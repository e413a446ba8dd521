import { describe, expect, test } from "vitest";
import { call, GENERATIONS } from "../../e2e/support/simulator";
import { simulatorForTest } from "../../e2e/support/simulator-for-test";

const LOGIN = "/authentication/login?provider=form&category_id=default";
const claimsOf = (token) => JSON.parse(Buffer.from(token.split(".")[1], "base64url").toString());

async function formLogin(sim, { username, password } = sim.account, query = "") {
  const form = new FormData();
  form.set("username", username);
  form.set("password", password);
  const encoded = new Response(form);
  const headers = Object.fromEntries(encoded.headers);
  return call(sim, LOGIN + query, { method: "POST", headers, body: await encoded.text() });
}

const post = (sim, route, token) => call(sim, `/authentication/${route}`, { method: "POST", token, json: {} });
const again = (sim, token) => call(sim, LOGIN, { method: "POST", token });
const whoAmI = (sim, token) =>
  call(sim, sim.world.api === "v3" ? "/api/v3/user" : "/api/v4/item/user/get-details", { token });

describe.each(GENERATIONS)("%s", (api) => {
  test("a login gives a token for the API, and ends the one before", async () => {
    const sim = await simulatorForTest({ api });
    const first = await formLogin(sim);
    expect(first.headers.authorization).toBe(`Bearer ${first.text}`);
    expect(claimsOf(first.text)).toMatchObject({ kid: "isardvdi", data: { role_id: "advanced" } });
    expect((await whoAmI(sim, first.text)).json().username).toBe("teacher");

    const second = await formLogin(sim, sim.account, "&redirect=https://elsewhere.example");
    expect([second.status, second.headers.location]).toEqual([302, "/"]);
    expect(second.headers["set-cookie"][0]).toMatch(/^authorization=ey.*; Secure; SameSite=Strict$/);
    expect((await whoAmI(sim, first.text)).status).toBe(401);
    expect((await post(sim, "renew", first.text)).json().error).toBe("invalid_session");
  });

  test("an expired token renews inside the window, but cannot log out", async () => {
    const sim = await simulatorForTest({ api });
    const { text: token } = await formLogin(sim);
    sim.clock.advance(10 * 60);
    expect((await whoAmI(sim, token)).json().description_code).toBe("token_expired");
    expect((await post(sim, "logout", token)).status).toBe(401);
    expect((await call(sim, "/authentication/renew", { method: "POST", token })).status).toBe(400);
    expect((await post(sim, "renew", "junk")).status).toBe(api === "v3" ? 500 : 401);

    const renewed = (await post(sim, "renew", token)).json().token;
    expect((await whoAmI(sim, renewed)).status).toBe(200);
    expect((await post(sim, "logout", renewed)).status).toBe(200);
    expect((await whoAmI(sim, renewed)).status).toBe(401);
    expect(sim.auth.counts).toMatchObject({ logins: 1, renewals: 1, logouts: 1 });
  });

  test("an API key outlives logins, and a student gets none", async () => {
    const sim = await simulatorForTest({ api });
    const makeKey = (token) =>
      call(sim, "/authentication/api-key", { method: "PUT", token, json: { expiration_minutes: 60 } });
    const key = (await makeKey(sim.auth.signIn("teacher"))).json().api_key;
    await formLogin(sim);
    expect((await whoAmI(sim, key)).status).toBe(200);
    expect((await makeKey(key)).status).toBe(403);
    sim.world.addUser({ username: "pau" });
    expect((await makeKey(sim.auth.signIn("pau"))).status).toBe(api === "v3" ? 500 : 403);
  });

  test("the other generation's API is the web page", async () => {
    const sim = await simulatorForTest({ api });
    const { status, headers } = await call(sim, api === "v3" ? "/api/v4/" : "/api/v3");
    expect([status, headers["content-type"]]).toEqual([200, "text/html; charset=utf-8"]);
  });

  test("an LDAP account that the server does not know registers with a code", async () => {
    const sim = await simulatorForTest({ api });
    sim.world.addGroup({ name: "1A", codes: { user: "abc123" } });
    sim.auth.directory.set("joan", "pa ss#é\r\n");
    const { text: token } = await formLogin(sim, { username: "joan", password: "pa ss#é\r\n" });
    expect(claimsOf(token)).toMatchObject({ type: "register", provider: "ldap" });
    expect((await again(sim, token)).status).toBe(500);
    const path = api === "v3" ? "/api/v3/user/register" : "/api/v4/item/user/register";
    await call(sim, path, { method: "POST", token, json: { code: "abc123" } });
    expect((await whoAmI(sim, (await again(sim, token)).text)).json().username).toBe("joan");
  });
});

test("a session ends with its renewal window, and with its total", async () => {
  const sim = await simulatorForTest({ lifetimes: { renewSeconds: 1800, totalSeconds: 3000 } });
  const renewAfter = async (token, seconds) => {
    sim.clock.advance(seconds);
    return (await post(sim, "renew", token)).status;
  };
  expect(await renewAfter(sim.auth.signIn("teacher"), 1801)).toBe(401);
  const token = sim.auth.signIn("teacher");
  expect([await renewAfter(token, 1400), await renewAfter(token, 1400), await renewAfter(token, 300)]).toEqual([
    200, 200, 401,
  ]);
});

test("the eleventh wrong password locks the account, even against the right one", async () => {
  const sim = await simulatorForTest();
  const wrong = () => formLogin(sim, { username: "teacher", password: "wrong" });
  for (let n = 0; n < 10; n++) expect((await wrong()).json().error).toBe("invalid_credentials");
  expect((await wrong()).headers["retry-after"]).toMatch(/ GMT$/);
  expect((await formLogin(sim)).status).toBe(429);
  sim.clock.advance(61);
  expect((await formLogin(sim)).status).toBe(200);
});

test("steps that are due come one after another, each as a token that the API refuses", async () => {
  const sim = await simulatorForTest();
  const steps = ["migration", "verify-email", "reset-password"];
  for (const step of ["disclaimer", "notice", ...steps]) sim.auth.require("teacher", step);
  const { text: token } = await formLogin(sim);
  expect((await whoAmI(sim, token)).status).toBe(403);
  expect(claimsOf((await again(sim, token)).text).type).toBe("disclaimer-acknowledgement-required");
  await post(sim, "acknowledge-disclaimer", token);

  const types = [];
  for (const step of steps) {
    types.push(claimsOf((await again(sim, token)).text).type);
    sim.auth.settle("teacher", step);
  }
  expect(types).toEqual(["user-migration-required", "email-verification-required", "password-reset-required"]);
  expect(await again(sim, token)).toMatchObject({ status: 200, headers: { location: "/notifications/login" } });
  expect(sim.auth.counts.logins).toBe(1);
});

test("a disabled user and a barred one are told apart", async () => {
  const sim = await simulatorForTest();
  sim.world.users.update(sim.world.teacher.id, { active: false });
  expect((await formLogin(sim)).json().error).toBe("user_disabled");
  sim.auth.bar("teacher");
  expect((await formLogin(sim)).json().error).toBe("user_disallowed");
});

test("a skewed clock shows in the Date header and in tokens", async () => {
  const sim = await simulatorForTest({ clockSkewSeconds: -86_400 });
  const { headers, text } = await formLogin(sim);
  expect(Math.round((Date.now() - Date.parse(headers.date)) / 3600_000)).toBe(24);
  expect(claimsOf(text).exp * 1000).toBeLessThan(Date.now());
  expect((await whoAmI(sim, text)).status).toBe(200);
});

test.each([
  ["self-signed", "DEPTH_ZERO_SELF_SIGNED_CERT"],
  ["expired", "CERT_HAS_EXPIRED"],
  ["wrong-name", "ERR_TLS_CERT_ALTNAME_INVALID"],
])("a %s certificate has that fault", async (kind, code) => {
  const sim = await simulatorForTest();
  await sim.replaceCertificate(kind);
  await expect(call(sim, "/")).rejects.toMatchObject({ code });
});

test("the CA file of a self-signed server makes it trusted", async () => {
  expect((await call(await simulatorForTest({ certificate: "self-signed" }), "/")).status).toBe(200);
});
