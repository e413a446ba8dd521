import { once } from "node:events";
import { createServer } from "node:net";
import { expect, test } from "vitest";
import { accountWith } from "../support/account-with";
import { newComputer } from "../support/cli";
import { scratchFolder } from "../support/scratch";
import { GENERATIONS } from "../support/simulator";

async function examine(computer, env) {
  const { code, stdout } = await computer.run(["doctor", "--json"], { env });
  const { ok, checks } = JSON.parse(stdout);
  expect(code).toBe(ok ? 0 : 1);
  for (const { id, status, next } of checks) if (/failed|warning/.test(status)) expect(next, id).toMatch(/\w/);
  const withStatus = (wanted) => checks.filter(({ status }) => status === wanted).map(({ id }) => id);
  const message = (wanted) => checks.find(({ id }) => id === wanted).message;
  return { failed: withStatus("failed"), warned: withStatus("warning"), passed: withStatus("ok"), message };
}

async function signedIn(api, options) {
  const account = await accountWith(api, [], options);
  await account.isard.ok(["login"]);
  return account;
}

test.each(GENERATIONS)("a sound line to %s passes, and missing programs only warn", async (api) => {
  const { isard } = await signedIn(api);
  const found = await examine(isard, { PATH: scratchFolder() });
  expect(found.passed).toEqual(["server", "generation", "certificate", "proxy", "clock", "session", "bastion"]);
  expect([found.warned, found.failed]).toEqual([["viewer", "ssh", "path"], []]);
  expect(found.message("generation")).toContain(api === "v3" ? "16" : "17");
});

test("each fault is laid at the step that causes it", async () => {
  const { sim, isard } = await signedIn("v4");
  const failing = async (env, computer = isard) => (await examine(computer, env)).failed;
  expect(await failing({ ISARD_URL: "https://127.0.0.1:1" })).toEqual(["server"]);
  expect(await failing({ NODE_EXTRA_CA_CERTS: undefined })).toEqual(["certificate"]);
  expect(await failing({ HTTPS_PROXY: "http://127.0.0.1:1" })).toEqual(["proxy"]);

  sim.requests.length = 0;
  expect(await failing({}, newComputer(sim.env))).toEqual(["session"]);
  expect(sim.requests.filter(({ path }) => path.endsWith("/login"))).toEqual([]);

  sim.faults.captivePortal();
  expect(await failing()).toEqual(["generation"]);
});

test("a wrong clock and a bastion that is off are warnings", async () => {
  const { world, isard } = await signedIn("v3", { clockSkewSeconds: 600 });
  world.settings.bastion.enabled = false;
  const found = await examine(isard);
  expect(found.warned).toEqual(expect.arrayContaining(["clock", "bastion", "vpn"]));
  expect(found.message("clock")).toContain("10 min");
  expect(found.failed).toEqual([]);
});

test("the SPICE port is tried while a desktop runs", async () => {
  const { world, isard } = await signedIn("v4");
  world.addDesktop({ name: "running", state: "Started" });
  expect((await examine(isard)).passed).toContain("spice");
  world.endpoints.spiceProxyPort = await closedPort();
  const found = await examine(isard);
  expect([found.warned, found.failed]).toEqual([expect.arrayContaining(["spice"]), []]);
  expect(found.message("spice")).toContain(`:${world.endpoints.spiceProxyPort}`);
});

async function closedPort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
