import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./install.mjs";

const PACKAGE = join(ROOT, "node_modules/electron");
const DOWNLOAD_LIMIT_MS = 300_000;

/** Electron's binary, if it is on this computer. `require("electron")` would try to download it. */
export function electronPath() {
  const record = join(PACKAGE, "path.txt");
  const name = existsSync(record) ? readFileSync(record, "utf8") : "electron";
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(PACKAGE, "dist"), name);
  return existsSync(path) ? path : undefined;
}

/** Runs the package's own installer, which checks what it downloads. */
export function downloadElectron() {
  spawnSync(process.execPath, [join(PACKAGE, "install.js")], { stdio: "ignore", timeout: DOWNLOAD_LIMIT_MS });
  return electronPath();
}

/**
 * Whether Chromium's sandbox can work. On Linux it refuses root, and needs user namespaces or a set-uid helper,
 * which npm cannot install.
 * @param {string} binary
 */
export function canSandbox(binary) {
  if (process.platform !== "linux") return true;
  if (process.getuid?.() === 0) return false;
  const helper = statSync(join(dirname(binary), "chrome-sandbox"), { throwIfNoEntry: false });
  if (helper?.uid === 0 && helper.mode & 0o4000) return true;
  return spawnSync("unshare", ["--user", "--map-root-user", "true"], { stdio: "ignore" }).status === 0;
}
