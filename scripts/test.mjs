// Usage: node scripts/test.mjs [slow]. Installs what is missing, builds, and runs vitest and then Playwright.
// `slow` runs the tests that the default leaves out: the end-to-end tests on server 16, the fault matrices, the long
// scenarios and the release builds.
import { spawnSync } from "node:child_process";
import { installIfMissing, ROOT } from "./install.mjs";
import { testFilesMatching } from "./test-files.mjs";

const VITEST = ["node_modules/vitest/vitest.mjs", "run"];
const PLAYWRIGHT = ["node_modules/@playwright/test/cli.js", "test"];
/** The window tests of the slow run: the tagged ones, those on server 16, and those that also run in Chromium. */
const SLOW_WINDOW_TESTS = String.raw`@slow|\bv3\b|^\s*electron .*@both`;

/**
 * @param {string[]} args
 * @param {"v3" | "v4"} [generation] The only server generation that `GENERATIONS` gives the tests.
 */
function succeeds(args, generation) {
  const env = { ...process.env, ISARD_TEST_GENERATION: generation };
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit", env }).status === 0;
}

process.chdir(ROOT);
installIfMissing();
if (!succeeds(["scripts/build.mjs"])) process.exit(1);
const results =
  process.argv[2] === "slow"
    ? [
        succeeds([...VITEST, "--project=e2e", ...testFilesMatching(["src", "e2e"], /GENERATIONS/)], "v3"),
        succeeds([...VITEST, "--project=slow"]),
        succeeds([...PLAYWRIGHT, "--grep", SLOW_WINDOW_TESTS]),
      ]
    : [
        succeeds([...VITEST, "--project=unit"]),
        succeeds([...VITEST, "--project=e2e"], "v4"),
        succeeds([...PLAYWRIGHT, "--grep-invert", SLOW_WINDOW_TESTS]),
      ];
process.exit(results.every(Boolean) ? 0 : 1);
