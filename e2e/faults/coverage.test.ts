import { expect, test } from "vitest";
import { walk } from "../../cli/command-line";
import { commandsUnder, visiblePaths } from "../../cli/command-tree";
import { expectFailure } from "../support/account-with";
import { newComputer } from "../support/cli";
import { SEED_TOKEN } from "../support/seeds";
import { simulatorForTest } from "../support/simulator-for-test";
import { COMMANDS, OFFLINE } from "./commands";
import { exitCodeFor, FAULTS } from "./faults";

const nameOf = (path) => path.map(({ name }) => name).join(" ");

test("every command has a row in the matrix, unless it never calls the server", () => {
  const rows = Object.values(COMMANDS).flat();
  const covered = new Set([
    ...OFFLINE,
    ...rows.map(({ line }) => nameOf(walk(line.split(" "), commandsUnder([])).path)),
  ]);
  const commands = visiblePaths().filter((path) => path.at(-1).run);
  expect([...covered].sort()).toEqual(commands.map(nameOf).sort());
});

// These two call a school's own server. Under a lasting fault it matters little which server stands behind it.
test.each([
  ["replies that never end", /127\.0\.0\.1:\d+ did not answer within 1 s/],
  ["503 pages", /127\.0\.0\.1.*HTTP 503/],
  ["a captive portal", /127\.0\.0\.1.* (did not answer as a seed server|is not a release of Isard)/],
])("seed publish and update meet %s", async (name, error) => {
  const sim = await simulatorForTest();
  const { strike, env } = FAULTS[name];
  const fault = strike(sim.faults, {});
  const computer = newComputer({ ...sim.serverEnv, ...env, ISARD_API: sim.url, ISARD_SEED_TOKEN: SEED_TOKEN });
  const publish = "seed publish --kind cidata --hostname aula --username alumne --password-stdin";
  for (const line of [publish, `update --check --base-url ${sim.url}`]) {
    const before = fault.hits;
    const result = await computer.run(line.split(" "), { input: "a long password" });
    expectFailure(result, exitCodeFor(result.stderr), error);
    expect(fault.hits).toBeGreaterThan(before);
  }
});
