// What `npm start` and `npm run dev` share: building, and running the demo in Electron.
import { spawn, spawnSync } from "node:child_process";
import { canSandbox, downloadElectron, electronPath } from "./electron.mjs";
import { installIfMissing, ROOT } from "./install.mjs";

// Editors built on Electron leave this set in their terminals, and it would make ours a plain Node.
const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
export const hasDisplay = process.platform !== "linux" || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);

/**
 * Resolves to the exit code, or 0 when we were told to stop.
 * @param {string} program
 * @param {string[]} args
 * @returns {Promise<number>}
 */
export function run(program, args) {
  const child = spawn(program, args, { cwd: ROOT, env, stdio: "inherit" });
  let stopped = false;
  // A terminal's Ctrl-C reaches the child by itself, and a second signal would cut its clean-up short.
  const stop = (/** @type {NodeJS.Signals} */ signal) => {
    stopped = true;
    setTimeout(() => child.kill(signal), signal === "SIGINT" ? 1000 : 0).unref();
  };
  process.on("SIGINT", stop).on("SIGTERM", stop);
  return new Promise((resolve) => {
    child.on("error", () => resolve(1)).on("exit", (code) => resolve(stopped ? 0 : (code ?? 1)));
  });
}

/**
 * Resolves to the reason why Electron cannot be used, or to nothing once the app has run and been closed.
 * @param {string[]} electronArgs Arguments for Electron itself, which go before the app's folder.
 */
export async function runInElectron(electronArgs = []) {
  if (!hasDisplay) return "There is no display";
  let binary = electronPath();
  if (!binary && !env.ELECTRON_OVERRIDE_DIST_PATH) {
    console.error("Downloading Electron…");
    binary = downloadElectron();
  }
  if (!binary) return "Electron's binary could not be had";
  // Root is never sandboxed. Anyone else is better off in their own browser, which is.
  const isRoot = process.platform === "linux" && process.getuid?.() === 0;
  if (!isRoot && !canSandbox(binary)) return "This system does not let Electron use its sandbox";
  const code = await run(binary, [...electronArgs, ROOT, "--demo", ...(isRoot ? ["--no-sandbox"] : [])]);
  return code === 0 ? undefined : "Electron could not run";
}

/** Exits if the build fails. */
export function installAndBuild() {
  installIfMissing();
  console.error("Building…");
  const { status } = spawnSync(process.execPath, ["scripts/build.mjs"], { cwd: ROOT, stdio: "inherit" });
  if (status !== 0) process.exit(1);
}
