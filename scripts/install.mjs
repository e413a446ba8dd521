import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Installs the dependencies, unless each one is there at the version in the lock file. */
export function installIfMissing() {
  /** @type {Record<string, { version: string }>} */
  const locked = readJson("package-lock.json").packages;
  const current = Object.keys(readJson("package.json").devDependencies).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(ROOT, manifest)) && readJson(manifest).version === locked[`node_modules/${name}`]?.version;
  });
  if (current) return;
  console.error("Installing dependencies…");
  // No dependency needs its install script, so no compiler is needed either. On Windows npm is a .cmd file.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts --loglevel=error", {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), "utf8"));
}
