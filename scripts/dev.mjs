// Usage: npm run dev [-- --browser]. Opens the demo, and updates the window whenever one of its source files is saved.
// A change to the main process or the CLI needs a restart. The app itself has no development mode, so its content
// security policy and origin checks are the same as in a release.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { ROOT } from "./install.mjs";
import { hasDisplay, installAndBuild, runInElectron } from "./launch.mjs";

installAndBuild();
process.chdir(ROOT);
const vite = await import("vite");
const { resolveConfig } = await import("electron-vite");

/** @param {"build" | "serve"} command */
async function rendererConfig(command) {
  return (await resolveConfig({ logLevel: "warn" }, command)).config?.renderer ?? {};
}

/** Rebuilds the page on each save, and has Electron reload it. Resolves as `runInElectron` does. */
async function developInElectron() {
  const build = { watch: {}, emptyOutDir: false, minify: false };
  // dev-reload.cjs watches this file.
  const plugins = [{ name: "reload", writeBundle: () => writeFileSync("out/rebuilt", `${Date.now()}`) }];
  const watcher = await vite.build(vite.mergeConfig(await rendererConfig("build"), { build, plugins }));
  const reason = await runInElectron(["-r", join(ROOT, "scripts/dev-reload.cjs")]);
  if ("close" in watcher) await watcher.close();
  return reason;
}

/** Serves the page from Vite, with hot module replacement, and proxies its WebSocket to `isard ui`. */
async function developInBrowser() {
  const args = ["out/cli/isard.js", "ui", "--demo", "--no-open", "--json"];
  const ui = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  ui.on("exit", (code) => process.exit(code ?? 0));
  process.on("exit", () => ui.kill());
  const [line] = await once(createInterface(ui.stdout), "line");
  const { origin, search } = new URL(JSON.parse(line).url);
  // The proxy presents the origin that `isard ui` requires. The page must still give the token.
  const proxy = { "/trpc": { target: origin, ws: true, changeOrigin: true, headers: { origin } } };
  const options = { host: "127.0.0.1", proxy, open: hasDisplay && `/${search}` };
  const server = await vite.createServer(vite.mergeConfig(await rendererConfig("serve"), { server: options }));
  await server.listen();
  console.log(`${server.resolvedUrls?.local[0]}${search}`);
}

const inBrowser = process.argv.includes("--browser") || !hasDisplay;
const reason = inBrowser ? undefined : await developInElectron();
if (reason) console.error(`${reason}, so the app is served to a web browser instead.`);
if (inBrowser || reason) await developInBrowser();
