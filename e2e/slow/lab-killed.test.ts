import pMap from "p-map";
import { describe, expect, test } from "vitest";
import { connect } from "../api/support";
import { classesIn, labWith, writeLabFile } from "../support/lab-file";
import { GENERATIONS } from "../support/simulator";

const FIRST = labWith({ coTeachers: ["pere"], students: { users: ["student01", "student02"] } });
const SECOND = labWith({
  description: "Second term",
  students: { users: ["student01", "student03"] },
  visible: false,
  studentsMayReset: true,
  machines: { server: { memory: 3 }, client: null, dns: {} },
});

const SCENARIOS = {
  "a new lab": { lab: FIRST, arrange() {} },
  "a running lab with every kind of change": {
    lab: SECOND,
    arrange(world) {
      const users = ["student01", "student02"].map((username) => world.user(username).id);
      world.addLab({
        name: "Networks",
        machines: ["router", "server", "client"],
        allowed: { users },
        coOwnerIds: [world.user("pere").id],
      });
      world.setState(world.desktops.find(({ name }) => name === "server @ Networks").id, "Started");
    },
  },
};

/**
 * Applies a lab on a server of its own, which adds desktops one by one. With `killAt`, a first run is aborted as that
 * request arrives: the server does the work, and the run never sees the reply and sends nothing more.
 */
async function applyLab(api, { lab, arrange }, killAt) {
  const { sim, world, services, account } = await connect({ api, delays: { deploy: 30 } });
  world.addClass("SMX", 3);
  world.addUser({ username: "pere", role: "advanced" });
  arrange(world);
  const input = { path: writeLabFile(lab), confirmed: true };
  const kill = new AbortController();
  let requests = 0;
  const counter = sim.faults.before(() => requests++ === killAt && kill.abort(), { path: "/api/" });
  await (await account.loadLabs()).applyFile(input, { signal: kill.signal }).catch((error) => {
    if (!kill.signal.aborted) throw error;
  });
  counter.lift();
  await services.closeAccount();
  const labs = await (await services.openAccount()).loadLabs();
  await labs.applyFile({ ...input, wait: true }, {});
  const { changes } = await labs.applyFile({ ...input, dryRun: true }, {});
  await services.closeAccount();
  return { requests, wasKilled: kill.signal.aborted, end: { classes: classesIn(world), changes } };
}

describe.each(GENERATIONS)("apply on %s, killed at each request in turn and run again", (api) => {
  test.each(Object.keys(SCENARIOS))("ends the same for %s", { timeout: 900_000 }, async (name) => {
    const { requests, end } = await applyLab(api, SCENARIOS[name]);
    const desktops = end.classes.flatMap(({ desktops }) => desktops);
    expect([desktops.length, new Set(desktops).size, end.changes]).toEqual([9, 9, []]);

    const points = Array.from({ length: requests }, (_, index) => index);
    const runs = await pMap(points, (killAt) => applyLab(api, SCENARIOS[name], killAt), { concurrency: 40 });
    for (const [killAt, run] of runs.entries()) expect(run.end, `killed at request ${killAt}`).toEqual(end);
    // The number of polls varies a little from run to run, so the last points may come after the end.
    expect(runs.filter(({ wasKilled }) => wasKilled).length).toBeGreaterThan(requests / 2);
  });
});
