import { describe, expect, test } from "vitest";
import { expectFailure } from "../support/account-with";
import { newComputer } from "../support/cli";
import { GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

const NO_PASSWORD = { env: { ISARD_PASSWORD: "" } };
const together = (count, start) => Promise.all(Array.from({ length: count }, start));

describe.each(GENERATIONS)("%s", (api) => {
  test("a command signs in by itself, then renews, and signs in again only when it must", async () => {
    const sim = await simulatorForTest({ api });
    const computer = newComputer(sim.env);
    expect((await computer.ok(["list"])).stderr).toContain("Signing in to");

    sim.requests.length = 0;
    expect((await computer.ok(["list"])).stderr).toBe("");
    expect(sim.requests).toHaveLength(1);

    sim.clock.advance(20 * 60);
    await computer.ok(["list"]);
    expect(sim.auth.counts).toMatchObject({ logins: 1, renewals: 1 });

    sim.auth.signIn("teacher");
    const unhealed = await computer.run(["list"], NO_PASSWORD);
    expect(unhealed).toMatchObject({ code: 4, stderr: expect.stringContaining("signed in elsewhere") });
    expect((await computer.ok(["list"])).stderr).toContain("Signing in again");
    expect(sim.auth.counts.logins).toBe(2);
  });
});

test("twenty commands started together cause one renewal", async () => {
  const sim = await simulatorForTest();
  const computer = newComputer(sim.env);
  await computer.ok(["login"]);
  sim.clock.advance(400);
  await together(20, () => computer.ok(["list"]));
  expect(sim.auth.counts).toMatchObject({ logins: 1, renewals: 1 });
});

test("commands started together sign in once, and try a wrong password once", async () => {
  const sim = await simulatorForTest();
  const good = newComputer(sim.env);
  await together(4, () => good.ok(["list"]));
  expect(sim.auth.counts.passwords).toBe(1);

  // The reply waits until every command has got as far as signing in.
  const bad = newComputer({ ...sim.env, ISARD_PASSWORD: "wrong" });
  const commands = Array.from({ length: 4 }, () => bad.start(["list", "--debug"]));
  const allWaiting = () => Promise.all(commands.map((command) => command.waitFor("No session")));
  sim.faults.before(allWaiting, { path: "/authentication/login" });
  for (const { done } of commands) expect((await done).code).toBe(4);
  expect(sim.auth.counts.passwords).toBe(2);
});

test("a command signs in at most once, so two computers cannot throw each other out in a loop", async () => {
  const sim = await simulatorForTest();
  const computer = newComputer(sim.env);
  await computer.ok(["login"]);
  sim.faults.before(() => sim.auth.signIn("teacher"), { path: "/desktops" });
  expect((await computer.run(["list"])).code).toBe(4);
  expect(sim.auth.counts.logins).toBe(2);
});

test("a refusal that arrives as a 401 heals nothing", async () => {
  const sim = await simulatorForTest();
  const computer = newComputer(sim.env);
  await computer.ok(["login"]);
  const body = JSON.stringify({ error: "unauthorized", description_code: "not_enough_rights_desktop" });
  sim.faults.replyWith({ status: 401, headers: {}, body }, { path: "/desktops" });
  expectFailure(await computer.run(["list"]), 1, /not allowed/);
  expect(sim.auth.counts).toMatchObject({ logins: 1, renewals: 0 });
});

test("a renewal that meets a broken server does not end the session", async () => {
  const sim = await simulatorForTest();
  const computer = newComputer(sim.env);
  await computer.ok(["login"]);
  sim.clock.advance(400);
  sim.faults.errorPage(500, { path: "/renew" });
  expectFailure(await computer.run(["list"], NO_PASSWORD), 1, /HTTP 500|internal error/);
  sim.faults.clear();
  await computer.ok(["list"], NO_PASSWORD);
  expect(sim.auth.counts.logins).toBe(1);
});

test.each([600, -600])("a clock that is %i seconds off changes nothing", async (clockSkewSeconds) => {
  const sim = await simulatorForTest({ api: "v3", clockSkewSeconds });
  const computer = newComputer(sim.samlEnv);
  await computer.ok(["login"]);
  sim.requests.length = 0;
  await computer.ok(["list"]);
  expect(sim.requests).toHaveLength(1);
});
