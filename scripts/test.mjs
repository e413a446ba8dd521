// Installs what is missing, builds, and runs every test: vitest first, then Playwright.
import { spawnSync } from "node:child_process";
import { installIfMissing, ROOT } from "./install.mjs";

/** @param {string[]} args */
function succeeds(...args) {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" }).status === 0;
}

installIfMissing();
if (!succeeds("scripts/build.mjs")) process.exit(1);
const results = [
  succeeds("node_modules/vitest/vitest.mjs", "run"),
  succeeds("node_modules/@playwright/test/cli.js", "test"),
];
process.exit(results.every(Boolean) ? 0 : 1);
