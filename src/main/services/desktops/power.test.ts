import { describe, expect, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS, LATE_EVENTS } from "../../../../e2e/support/simulator";

const ALL = { selection: { all: true } };
const STARTS = /\/start(\/|$)/;
const STOPS = /\/stop(\/|$)/;

const codes = (outcomes) => outcomes.map((outcome) => (outcome.ok ? "ok" : outcome.error.code));

/** A teacher with 20 desktops of their own or a class of 20, which is more than the runner works on at once. */
async function setUp(api, scope, delays) {
  const { sim, world, account } = await connect({
    api,
    desktops: scope === "own" ? 20 : 0,
    delays: { ...LATE_EVENTS, ...delays },
  });
  if (scope === "class")
    world.addDeployment({ name: "Networks", allowed: { groups: [world.addClass("SMX", 19).group.id] } });
  const act =
    (action) =>
    async (input, ctx = {}) =>
      scope === "own"
        ? (await account.desktops[action]({ ...ALL, ...input }, ctx)).outcomes
        : account.classes[action]({ class: { name: "Networks" }, confirmed: true, ...input }, ctx);
  const history = [];
  world.desktops.onChange(({ after }) => history.push(after?.state));
  return {
    sim,
    world,
    account,
    history,
    start: act("start"),
    stop: act("stop"),
    states: () => [...new Set(world.desktops.all().map(({ state }) => state))],
    count: (pattern) => sim.requests.filter(({ path }) => pattern.test(path)).length,
  };
}

/** Holds every request that matches until `release` is called. */
function hold(sim, path) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  return { fault: sim.faults.before(() => released, { path }), release };
}

describe.each(
  GENERATIONS.flatMap((api) => [
    [api, "own"],
    [api, "class"],
  ]),
)("power on %s, %s desktops", (api, scope) => {
  test("a stop waits for desktops that are still starting, then stops them", async () => {
    const { start, stop, states } = await setUp(api, scope, { start: 1500 });
    await start({});
    expect(states()).toContain("Starting");
    expect(codes(await stop({ wait: true }))).toEqual(Array(20).fill("ok"));
    expect(states()).toEqual(["Stopped"]);
  });

  test("overlapping stops send one request for each desktop, so no power is cut", async () => {
    const { sim, start, stop, history, states, count } = await setUp(api, scope, {
      shutdown: 600_000,
      shutdownLimit: 600_000,
    });
    await start({ waitFor: "running" });
    sim.faults.latency(40, { path: STOPS });
    const results = await Promise.all([stop({}), stop({}), stop({})]);
    expect(codes(results.flat())).toEqual(Array(60).fill("ok"));
    expect([count(STOPS), states()]).toEqual([20, ["Shutting-down"]]);
    expect(history).not.toContain("Stopping");
  });

  test("a stop during a start drops the queued starts, and stops the rest", async () => {
    const { sim, start, stop, states, count } = await setUp(api, scope);
    const { fault, release } = hold(sim, STARTS);
    const starting = start({});
    await expect.poll(() => fault.hits).toBe(16);
    const stopping = stop({ wait: true }, { progress: release });
    expect(codes(await starting)).toEqual([...Array(16).fill("ok"), ...Array(4).fill("desktop-superseded")]);
    expect(codes(await stopping)).toEqual(Array(20).fill("ok"));
    expect([count(STARTS), states()]).toEqual([16, ["Stopped"]]);
  });

  test("late events neither skip a request nor end a wait", async () => {
    const { start, stop, states, count } = await setUp(api, scope, { shutdown: 600 });
    for (let round = 1; round <= 2; round++) {
      expect(codes(await start({ waitFor: "running" }))).toEqual(Array(20).fill("ok"));
      expect([count(STARTS), states()]).toEqual([20 * round, ["Started"]]);
      expect(codes(await stop({ wait: true }))).toEqual(Array(20).fill("ok"));
      expect([count(STOPS), states()]).toEqual([20 * round, ["Stopped"]]);
    }
  });

  test("a start books the GPU when it is asked to", async () => {
    const { world, start } = await setUp(api, scope);
    const { id, hardware } = world.desktops.all().find(({ userId }) => userId === world.teacher.id);
    world.desktops.update(id, { hardware: { ...hardware, gpus: ["NVIDIA-A16-2Q"] } });
    const one = { selection: { ids: [id] }, students: [id] };
    expect(codes(await start(one))).toEqual(["booking-needed"]);
    expect(codes(await start({ ...one, bookMinutes: 30, waitFor: "running" }))).toEqual(["ok"]);
    expect(world.bookings.all()).toHaveLength(1);
  });
});

describe.each(GENERATIONS)("power on %s", (api) => {
  test("a teacher's class desktop is stopped once when the class and the own list both stop it", async () => {
    const { sim, account, start, stop, count } = await setUp(api, "class", {
      shutdown: 600_000,
      shutdownLimit: 600_000,
    });
    await start({ waitFor: "running" });
    sim.faults.latency(40, { path: STOPS });
    const [own] = await Promise.all([account.desktops.stop(ALL, {}), stop({})]);
    expect([codes(own.outcomes), count(STOPS)]).toEqual([["ok"], 20]);
  });

  test("hiding a class during its start leaves nothing running", async () => {
    const { sim, account, start, states } = await setUp(api, "class");
    const { fault, release } = hold(sim, STARTS);
    const starting = start({});
    await expect.poll(() => fault.hits).toBe(16);
    await Promise.all([
      starting,
      account.classes.hide({ class: { name: "Networks" }, wait: true, confirmed: true }, { progress: release }),
    ]);
    expect(states()).toEqual(["Stopped"]);
  });

  test("a start wins over a stop that is in flight, though its list says Started", async () => {
    const { sim, start, stop, states, count } = await setUp(api, "own");
    const one = { selection: { names: ["desktop-001"] } };
    await start({ ...one, waitFor: "running" });
    const { fault, release } = hold(sim, STOPS);
    const stopping = stop(one);
    await expect.poll(() => fault.hits).toBe(1);
    const starting = start({ waitFor: "running" }, { progress: release });
    expect(codes([...(await stopping), ...(await starting)])).toEqual(Array(21).fill("ok"));
    expect([count(STOPS), count(STARTS), states()]).toEqual([1, 21, ["Started"]]);
  });

  test("overlapping starts send one request for each desktop", async () => {
    const { start, count } = await setUp(api, "own");
    const results = await Promise.all([start({}), start({}), start({})]);
    expect([codes(results.flat()), count(STARTS)]).toEqual([Array(60).fill("ok"), 20]);
  });

  test("a forced stop waits for a desktop that is still starting", async () => {
    const { start, stop, states } = await setUp(api, "own", { start: 1500 });
    await start({});
    expect(codes(await stop({ force: true, confirmed: true, wait: true }))).toEqual(Array(20).fill("ok"));
    expect(states()).toEqual(["Stopped"]);
  });
});
