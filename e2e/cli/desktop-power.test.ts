import { describe, expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { GENERATIONS, LATE_EVENTS } from "../support/simulator";

const STARTS = /desktop.*\/start/;
const STOPS = /desktop.*\/(force-)?stop/;

describe.each(GENERATIONS)("on %s", (api) => {
  test("start and stop follow a desktop through its states", async () => {
    const { isard, world } = await accountWith(api, ["fedora-lab"], { delays: LATE_EVENTS });
    const started = await isard.ok(["start", "fedoa-lab", "--wait"]);
    expect(started.stderr).toContain('Using "fedora-lab"');
    expect(started.stdout).toBe(`fedora-lab: Started (${world.desktop("fedora-lab").ip})\n`);

    expectFailure(await isard.run(["stop", "fedoa-lab"]), 1, /Did you mean "fedora-lab"/);
    expect(await isard.json(["stop", "lab", "-w"])).toMatchObject({ name: "fedora-lab", ok: true, state: "Stopped" });
    expect(world.desktop("fedora-lab").state).toBe("Stopped");
  });

  test("a guest that never gets an address still counts as running", async () => {
    const { isard, sent } = await accountWith(api, [{ name: "silent", state: "WaitingIP" }]);
    expect(await isard.json(["start", "silent", "--wait", "--timeout", "0.3"])).toMatchObject({ state: "WaitingIP" });
    expect(sent(STARTS)).toEqual([]);
  });

  test("a second stop never cuts the power; --force does", async () => {
    const stubborn = { name: "stubborn", state: "Started", guest: { obeysShutdown: false } };
    const { isard, world, sent } = await accountWith(api, [stubborn]);
    await isard.ok(["stop", "stubborn"]);
    expectFailure(await isard.run(["stop", "stubborn", "--wait", "--timeout", "0.3"]), 124, /still Shutting-down/);
    expectFailure(await isard.run(["stop", "stubborn", "--force"]), 2, /--yes/);
    expect(sent(STOPS)).toHaveLength(1);

    await isard.ok(["stop", "stubborn", "--force", "--yes", "--wait"]);
    expect(world.desktop("stubborn").state).toBe("Stopped");
  });

  test("restart --all takes only the running ones, and spares a temporary one", async () => {
    const { isard, world } = await accountWith(api, [
      { name: "running", state: "Started" },
      { name: "temporary", state: "Started", persistent: false },
      "stopped",
    ]);
    const before = world.desktop("running").screen.password;
    const { code, stdout } = await isard.run(["restart", "--all", "--wait"]);
    expect(stdout).toMatch(/^running\tok\tStarted.*\ntemporary\tfailed\t.*temporary.*\n$/);
    expect(code).toBe(1);
    expect(world.desktop("running").screen.password).not.toBe(before);
    expect(world.desktop("temporary").state).toBe("Started");
    expect(world.desktop("stopped").state).toBe("Stopped");
  });

  test("thirty start side by side, past two failures that the report names", async () => {
    const { isard, world, sent } = await accountWith(api, [], { desktops: 30, delays: LATE_EVENTS });
    await isard.ok(["list"]);
    world.makeStartFail("desktop-007");
    world.makeStartFail("desktop-021");
    const { code, stdout, stderr } = await isard.run(["start", "--all", "--wait", "--json"]);
    const results = JSON.parse(stdout);
    expect(results.filter(({ ok, state }) => ok && state === "Started")).toHaveLength(28);
    expect(results.filter(({ ok }) => !ok).map(({ name }) => name)).toEqual(["desktop-007", "desktop-021"]);
    expect(JSON.parse(stderr).error).toMatchObject({ code: "batch-failed" });
    expect(code).toBe(1);
    expect(sent(STARTS)).toHaveLength(30);

    const stopped = await isard.run(["stop", "desktop-00?", "windows", "desktop-030", "--wait"]);
    expect(stopped.stdout).toMatch(/^windows\tfailed\tNo desktop is named/m);
    expectFailure(stopped, 1, /1 of 11 failed: "windows"/);
    expect(world.desktops.filter(({ state }) => state === "Started")).toHaveLength(19);
  });

  test("--book books once, and outlasts the server's cache", async () => {
    const { isard, world } = await accountWith(api, [{ name: "render", hardware: { gpus: ["NVIDIA-A16-2Q"] } }]);
    expectFailure(await isard.run(["start", "render"]), 1, /--book/);
    await isard.ok(["start", "render", "--book", "--book-minutes", "30", "--wait"]);
    const [booking, ...others] = await isard.json(["booking"]);
    expect([booking.name, others]).toEqual(["render", []]);
    expect((Date.parse(booking.end) - Date.parse(booking.start)) / 60_000).toBeCloseTo(30, -0.5);

    world.setState("render", "Stopped");
    await isard.ok(["booking", "cancel", "render", "--yes"]);
    expect(world.bookings.all()).toEqual([]);
  });

  test("a quota is not mistaken for a booking", async () => {
    const { isard, world } = await accountWith(api, ["first", { name: "second", state: "Started" }]);
    world.setQuota({ running: 1 });
    expectFailure(await isard.run(["start", "first", "--book"]), 1, /quota/);
    expect(world.bookings.all()).toEqual([]);
    expect((await isard.json(["quota"])).running).toEqual({ used: 1, limit: 1 });
  });

  test("a failed start ends the wait, and retry brings the desktop back", async () => {
    const { isard, world } = await accountWith(api, ["fragile"]);
    world.makeStartFail("fragile", "No memory left");
    const message = api === "v4" ? /Failed: No memory left/ : /Failed/;
    expectFailure(await isard.run(["start", "fragile", "--wait"]), 1, message);
    world.setGuest("fragile", { startFailure: null });
    expect(await isard.json(["retry", "fragile"])).toMatchObject({ state: "Stopped" });
  });

  test("extend puts off the automatic shutdown", async () => {
    const { isard, world } = await accountWith(api, [{ name: "timed", state: "Started" }]);
    world.settings.timeLimit = { minutes: 60, warnBefore: 10, extendBy: 30, maxExtensions: 2 };
    expectFailure(await isard.run(["extend", "timed"]), 1, /no automatic shutdown/);
    world.warnOfShutdown("timed", 5);
    const before = world.desktop("timed").shutdownAt;
    expect(Date.parse((await isard.json(["extend", "timed"])).shutdownAt)).toBeGreaterThan(before);
  });

  test("a start or a stop whose reply is lost is not sent again", async () => {
    const { isard, sim, world, sent } = await accountWith(api, [{ name: "remote", guest: { obeysShutdown: false } }]);
    sim.faults.reset({ path: /desktop.*\/(start|stop)/ });
    await isard.ok(["start", "remote", "--wait"]);
    await isard.ok(["stop", "remote"]);
    expect([sent(STARTS).length, sent(STOPS).length]).toEqual([1, 1]);
    expect(world.desktop("remote").state).toBe("Shutting-down");
  });

  test("a start waits out a shutdown, but not a state that it does not know", async () => {
    const { isard, sim, world, sent } = await accountWith(api, [{ name: "closing", state: "Shutting-down" }]);
    const fault = sim.faults.unknownStates();
    expectFailure(await isard.run(["start", "closing", "--wait"]), 1, /Hibernating/);
    fault.lift();
    const starting = isard.start(["start", "closing"]);
    await starting.waitFor("Shutting down");
    world.setState("closing", "Stopped");
    expect([(await starting.done).code, sent(STARTS).length]).toEqual([0, 1]);
  });

  test("Ctrl-C ends a wait with 130, and says that the start goes on", async () => {
    const { isard, sent } = await accountWith(api, ["slow"], { delays: { start: Infinity } });
    const running = isard.start(["start", "slow", "--wait"]);
    await expect.poll(() => sent(STARTS)).toHaveLength(1);
    running.child.kill("SIGINT");
    expect(await running.done).toMatchObject({ code: 130, stderr: expect.stringContaining("server carries on") });
  });

  test("stop does not seem to fail on a Failed desktop", async () => {
    const { isard } = await accountWith(api, [{ name: "broken", state: "Failed" }]);
    expect(await isard.run(["stop", "--all"])).toMatchObject({ code: 0, stdout: expect.stringMatching(/ok\tOff/) });
  });
});
