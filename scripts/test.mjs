// Usage: node scripts/test.mjs [slow]. Installs what is missing, builds, and runs vitest and then Playwright.
// `slow` runs the tests that the default leaves out: the end-to-end tests on server 16, the fault matrices, the long
// scenarios and the release builds.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installIfMissing, ROOT } from "./install.mjs";

const VITEST = ["node_modules/vitest/vitest.mjs", "run"];
const PLAYWRIGHT = ["node_modules/@playwright/test/cli.js", "test"];
/** Matches the title or tag of each window test that belongs to the slow run. */
const SLOW_WINDOW_TESTS = String.raw`@slow|\bv3\b`;

/**
 * @param {string[]} args
 * @param {"v3" | "v4"} [generation] The only server generation that `GENERATIONS` gives the tests.
 */
function succeeds(args, generation) {
  const env = { ...process.env, ISARD_TEST_GENERATION: generation };
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit", env }).status === 0;
}

/** The end-to-end test files that run on each server generation. */
function filesForEachGeneration() {
  return readdirSync(join(ROOT, "e2e"), { recursive: true, encoding: "utf8" })
    .map((name) => join("e2e", name))
    .filter((path) => path.endsWith(".test.ts") && readFileSync(join(ROOT, path), "utf8").includes("GENERATIONS"));
}

installIfMissing();
if (!succeeds(["scripts/build.mjs"])) process.exit(1);
const results =
  process.argv[2] === "slow"
    ? [
        succeeds([...VITEST, "--project=e2e", ...filesForEachGeneration()], "v3"),
        succeeds([...VITEST, "--project=slow"]),
        succeeds([...PLAYWRIGHT, "--grep", SLOW_WINDOW_TESTS]),
      ]
    : [
        succeeds([...VITEST, "--project=unit"]),
        succeeds([...VITEST, "--project=e2e"], "v4"),
        succeeds([...PLAYWRIGHT, "--grep-invert", SLOW_WINDOW_TESTS]),
      ];
process.exit(results.every(Boolean) ? 0 : 1);
