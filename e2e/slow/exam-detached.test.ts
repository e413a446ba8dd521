import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { newComputer } from "../support/cli";
import { readCsv, readText } from "../support/exam";
import { GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

const CHECKS = `checks:
  - { name: Handed out, machine: server, run: grep -q blank uf1/answer.txt }
  - { name: Not handed out, machine: router, run: test -d uf1, weight: 3 }
`;
const PATIENT = { timeout: 120_000 };

/** The command lines of the processes that run. One that has ended but is not yet reaped has none. */
function commandLines() {
  return readdirSync("/proc").flatMap((name) => {
    try {
      return readFileSync(`/proc/${name}/cmdline`, "utf8");
    } catch {
      return [];
    }
  });
}

test.skipIf(process.platform !== "linux").each(GENERATIONS)(
  "on %s, a background process with only an API key collects and marks a lab of two machines, and then ends",
  async (api) => {
    const sim = await simulatorForTest({ api, desktops: 0 });
    const { world } = sim;
    const { group, students } = world.addClass("1A", 2);
    world.addLab({ name: "Routing", machines: ["router", "server"], allowed: { groups: [group.id] } });
    const { ISARD_USERNAME: _username, ISARD_PASSWORD: _password, ...env } = sim.env;
    const computer = newComputer({ ...env, ISARD_TOKEN: sim.auth.apiKey("teacher", 600) });
    mkdirSync(join(computer.home, "uf1"));
    writeFileSync(join(computer.home, "uf1/answer.txt"), "blank");
    writeFileSync(join(computer.home, "checks.yaml"), CHECKS);
    onTestFinished(() => computer.run(["exam", "cancel", "Routing", "--yes"]));

    const start = "exam start Routing --files uf1 --minutes 60 --output out --machine server --checks checks.yaml";
    const { folder } = await computer.json([...start.split(" "), "--detach"]);
    const path = join(computer.configDir, "exams.json");
    const [{ classId }] = JSON.parse(readText(path)).exams;
    const isRunning = () => commandLines().some((line) => line.includes(`keep-time\0${classId}`));
    expect(isRunning()).toBe(true);

    // The command only rings the bell. The background process holds the lock, so it does the work.
    await computer.ok(["exam", "finish", "Routing", "--yes"]);
    await expect.poll(isRunning, PATIENT).toBe(false);
    expect(readText(folder, "student02/server/uf1/answer.txt")).toBe("blank");
    expect(readdirSync(join(folder, "student02"))).toEqual(["server"]);
    expect(readCsv(folder, "marks.csv").map(({ grade }) => grade)).toEqual(["2.5", "2.5"]);
    const states = () =>
      world.desktops.filter(({ userId }) => students.some(({ id }) => id === userId)).map(({ state }) => state);
    await expect.poll(states).toEqual(Array(4).fill("Stopped"));
  },
  300_000,
);
