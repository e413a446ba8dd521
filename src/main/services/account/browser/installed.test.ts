import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../../e2e/support/scratch";
import { findApp, findBrowser } from "./installed";

function install(...path) {
  const program = join(...path);
  mkdirSync(dirname(program), { recursive: true });
  writeFileSync(program, "", { mode: 0o755 });
  return program;
}

test("on Windows, Edge comes before Chrome, and the app is found in the user's programs", async () => {
  const home = scratchFolder();
  const env = { LOCALAPPDATA: join(home, "local"), "ProgramFiles(x86)": join(home, "x86") };
  const environment = { platform: "win32", home, env };
  expect([await findBrowser(environment), await findApp(environment)]).toEqual([undefined, undefined]);
  const chrome = install(env.LOCALAPPDATA, "Google/Chrome/Application/chrome.exe");
  expect(await findBrowser(environment)).toBe(chrome);
  const edge = install(env["ProgramFiles(x86)"], "Microsoft/Edge/Application/msedge.exe");
  const app = install(env.LOCALAPPDATA, "Programs/isard-desktop/Isard Desktop.exe");
  expect([await findBrowser(environment), await findApp(environment)]).toEqual([edge, app]);
});

test.skipIf(process.platform === "win32")("on Linux, a browser counts only where there is a screen", async () => {
  const home = scratchFolder();
  const chromium = install(home, "chromium");
  expect(await findBrowser({ platform: "linux", home, env: { PATH: home } })).toBeUndefined();
  expect(await findBrowser({ platform: "linux", home, env: { PATH: home, WAYLAND_DISPLAY: "wayland-0" } })).toBe(
    chromium,
  );
});
