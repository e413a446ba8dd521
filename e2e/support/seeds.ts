import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { newComputer } from "./cli";
import { scratchFolder } from "./scratch";

export const SEED_TOKEN = "a-token-for-tests";
export const PUBLIC_KEY = `ssh-ed25519 ${Buffer.concat([
  Buffer.from("\0\0\0\x0bssh-ed25519\0\0\0\x20"),
  Buffer.alloc(32, 7),
]).toString("base64")}`;

export function fileWith(content, name = "file") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** An image's files as xorriso finds them. `hidden` is the extension that it must do without: norock or nojoliet. */
export function filesOf(image, hidden = "nojoliet") {
  const folder = scratchFolder();
  const read = ["-abort_on", "WARNING", "-read_fs", hidden, "-indev", fileWith(image), "-osirrox", "on"];
  execFileSync("xorriso", [...read, "-extract", "/", folder, "--"], { stdio: "pipe" });
  // Extraction gives the folder the image's read-only mode.
  execFileSync("chmod", ["u+w", folder]);
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "latin1")]));
}

/** `isard serve` for one test. `env` points another computer at it. */
export async function serveSeeds(...flags) {
  const running = newComputer({ ISARD_SEED_TOKEN: SEED_TOKEN }).start(["serve", "--port", "0", "--json", ...flags]);
  await running.waitFor('"url"');
  const { url } = JSON.parse(running.stdout());
  return { url, running, env: { ISARD_API: url, ISARD_SEED_TOKEN: SEED_TOKEN } };
}
