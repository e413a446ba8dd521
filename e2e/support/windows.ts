// Opens the built app, in Chromium or in Electron. For the tests, the benchmarks and the screenshots alike.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import { _electron, chromium } from "@playwright/test";
import { CLI, ROOT } from "./environment";
import { programPath } from "./programs";

/** The flags that keep Chromium offline. It contacts Google by itself, so only loopback names resolve. */
const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE *.localhost",
];

export const VIEWPORT = { width: 1366, height: 768 };

export function chromiumPath() {
  const installed = ["chromium", "chromium-browser", "google-chrome"].map(programPath).find(Boolean);
  return installed ?? [chromium.executablePath()].find(existsSync);
}

/** Prefers the headless shell, which is Chromium without its toolbar and tabs, and opens a page for far less CPU. */
export function launchChromium(args = []) {
  const executablePath = programPath("chromium-headless-shell") ?? chromiumPath();
  return chromium.launch({
    executablePath,
    args: [...OFFLINE, "--disable-gpu", "--disable-software-rasterizer", ...args],
  });
}

async function firstLine(child, stream) {
  let errors = "";
  child.stderr.on("data", (chunk) => {
    errors += chunk;
  });
  const ended = once(child, "close").then(() => Promise.reject(new Error(`${child.spawnfile} ended:\n${errors}`)));
  ended.catch(() => {});
  return (await Promise.race([once(createInterface(stream), "line"), ended]))[0];
}

async function stop(child) {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill();
  await once(child, "exit");
}

/** Runs `isard ui`. Resolves to `{ url, child, stop }`. */
export async function serveUi(env, args = []) {
  const child = spawn(process.execPath, [CLI, "ui", "--no-open", "--json", ...args], { env, cwd: env.HOME });
  return { ...JSON.parse(await firstLine(child, child.stdout)), child, stop: () => stop(child) };
}

const needsXvfb = process.platform === "linux" && Boolean(programPath("Xvfb"));
export const hasDisplay = process.platform !== "linux" || needsXvfb || Boolean(process.env.DISPLAY);

/** Starts a private X display where possible, so that windows do not share a keyboard or a clipboard. */
export async function openDisplay() {
  if (!needsXvfb) return { env: { DISPLAY: process.env.DISPLAY, XAUTHORITY: process.env.XAUTHORITY }, stop() {} };
  const args = ["-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp", "-noreset"];
  const child = spawn(programPath("Xvfb"), args);
  return { env: { DISPLAY: `:${await firstLine(child, child.stdout)}` }, stop: () => stop(child) };
}

/** Electron's arguments and environment. `binary` comes from scripts/electron.mjs. */
export async function electronCommand({ NODE_OPTIONS: _, ...env }, args = []) {
  const { canSandbox, electronPath } = await import("../../scripts/electron.mjs");
  const binary = electronPath();
  const sandbox = binary && canSandbox(binary) ? [] : ["--no-sandbox"];
  // Electron reads `-r` and Chromium's switches before the app's folder, and ignores NODE_OPTIONS when packaged.
  const guard = ["-r", `${ROOT}/e2e/support/loopback-only.cjs`];
  return { executablePath: binary, args: [...guard, ...OFFLINE, ...sandbox, "--disable-gpu", ROOT, ...args], env };
}

export async function launchElectron(env, args = []) {
  // Left to itself, Playwright would force a light theme on the page.
  return _electron.launch({ ...(await electronCommand(env, args)), cwd: env.HOME, colorScheme: null });
}
