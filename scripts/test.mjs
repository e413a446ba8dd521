// Usage: node scripts/test.mjs [slow]. Installs what is missing, builds, and runs vitest and then Playwright.
// `slow` runs the tests that the default leaves out: the fault matrices and the release builds.
import { spawnSync } from "node:child_process";
import { installIfMissing, ROOT } from "./install.mjs";

/** @param {string[]} args */
function succeeds(...args) {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" }).status === 0;
}

const isSlow = process.argv[2] === "slow";
installIfMissing();
if (!succeeds("scripts/build.mjs")) process.exit(1);
const results = [
  succeeds("node_modules/vitest/vitest.mjs", "run", isSlow ? "--project=slow" : "--project=!slow"),
  succeeds("node_modules/@playwright/test/cli.js", "test", isSlow ? "--grep" : "--grep-invert", "@slow"),
];
process.exit(results.every(Boolean) ? 0 : 1);
