import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { accountWith } from "../e2e/support/account-with";
import { newComputer } from "../e2e/support/cli";
import { CLI } from "../e2e/support/environment";
import { programPath } from "../e2e/support/programs";
import { GENERATIONS } from "../e2e/support/simulator";
import { medianTimes, program, report } from "./support";

const BARE_REQUEST = `const { URL, TOKEN } = process.env;
require("node:https").get(URL, { headers: { authorization: "Bearer " + TOKEN }, agent: false }, (reply) => {
  process.exitCode = reply.statusCode === 200 ? 0 : 1;
  reply.pipe(process.stdout);
});`;

const node = (computer, args, env) => program(computer, process.execPath, args, env);
const isardOn = (computer, ...args) => node(computer, [CLI, ...args]);

/** Holds `ours` against each peer that this machine has. A peer is `[name, program, limit]`. */
async function compare(what, ours, peers) {
  const present = peers.filter(([, job]) => job);
  const times = await medianTimes({ ours, ...Object.fromEntries(present) }, { rounds: 41 });
  const peakMemory = await ours.peakMemory();
  for (const [peerName, job, limit] of present) {
    const peerMemory = await job.peakMemory();
    report(what, { ours: times.ours, peer: times[peerName], peerName, limit, peakMemory, peerMemory });
  }
  for (const [name, job] of peers) if (!job) process.stdout.write(`| ${what} | | ${name}: not installed |\n`);
}

test("version", async () => {
  const computer = newComputer({ GH_NO_UPDATE_NOTIFIER: "1", GH_TELEMETRY: "false" });
  await compare("isard version", isardOn(computer, "version"), [
    ["node -e 0", node(computer, ["-e", "0"]), 1.3],
    ["gh --version", programPath("gh") && program(computer, "gh", ["--version"])],
  ]);
});

test("completion", async () => {
  const { isard } = await accountWith("v4", [], { desktops: 30 });
  await isard.ok(["list"]);
  const words = ["__complete", "bash", "isard start desk", "desk"];
  expect((await isard.ok(words)).stdout).toContain("desktop-030");
  await compare("completing a name", isardOn(isard, ...words), [["node -e 0", node(isard, ["-e", "0"]), 1.5]]);
});

test.each(GENERATIONS)("list on %s", async (api) => {
  const { sim, isard } = await accountWith(api, [], { desktops: 10 });
  await isard.ok(["login"]);
  sim.requests.length = 0;
  await isard.ok(["list"]);
  expect(sim.requests).toHaveLength(1);

  const [{ name }] = await isard.json(["profile", "list"]);
  const stored = readFileSync(join(isard.configDir, `profiles/isard-${name}/token.json`), "utf8");
  const [URL, TOKEN] = [sim.url + sim.requests[0].path, JSON.parse(stored).session.token];
  writeFileSync(join(isard.home, "bare.cjs"), BARE_REQUEST);
  writeFileSync(join(isard.home, "header"), `authorization: Bearer ${TOKEN}`);
  const curl = ["--silent", "--fail", "--cacert", sim.caFile, "--header", "@header", URL];
  await compare(`isard list, 10 desktops, ${api}`, isardOn(isard, "list"), [
    ["one request in bare Node", node(isard, ["bare.cjs"], { URL, TOKEN }), 1.4],
    ["curl", programPath("curl") && program(isard, "curl", curl)],
  ]);
});

test.each(GENERATIONS)("a long list on %s", async (api) => {
  const listOf = async (desktops) => {
    const { isard } = await accountWith(api, [], { desktops });
    expect(await isard.json(["list"])).toHaveLength(desktops);
    return isardOn(isard, "list");
  };
  const jobs = { ours: await listOf(10_000), peer: await listOf(1000) };
  const [what, against] = [`isard list, 10,000 desktops, ${api}`, { peerName: "1,000 desktops", limit: 10 }];
  report(what, { ...(await medianTimes(jobs, { rounds: 7 })), ...against });
  const [ours, peer] = [await jobs.ours.peakMemory(), await jobs.peer.peakMemory()];
  if (peer) report(`${what}: memory`, { ours, peer, unit: "MB", ...against });
});
