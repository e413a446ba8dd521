import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loginInBrowser } from "../../src/main/services/account/browser/choose";
import { ChromiumPage } from "../../src/main/services/account/browser/chromium-page";
import { findBrowser } from "../../src/main/services/account/browser/installed";
import { currentEnvironment } from "../../src/main/system/environment";
import { scratchFolder } from "../support/scratch";

/** A browser that exits, as one that restarts itself does, unless it has both flags. Otherwise it has a token. */
const RELAUNCHING = `
if (!["--do-not-de-elevate", "--edge-skip-compat-layer-relaunch"].every((flag) => process.argv.includes(flag))) process.exit();
const fs = require("node:fs");
const send = (message) => fs.writeSync(4, JSON.stringify(message) + "\\0");
new (require("node:net").Socket)({ fd: 3 }).on("data", (data) => {
  for (const { id, method } of String(data).split("\\0").filter(Boolean).map((text) => JSON.parse(text))) {
    if (method === "Browser.close") process.exit();
    if (method === "Target.setDiscoverTargets") send({ method: "Target.targetCreated", params: { targetInfo: { type: "page" } } });
    send({ id, result: { cookies: [{ domain: "127.0.0.1", name: "authorization", value: process.env.TOKEN }] } });
  }
});`;
const UNDER_POLICY = `console.error("DevTools remote debugging is disallowed by the system admin."); setInterval(() => {}, 1000);`;
const APP = `console.log('{"token":"from the app"}');`;
const TOKEN = `e30.${Buffer.from('{"exp":4000000000,"data":{"user_id":"anna"}}').toString("base64url")}.c2ln`;

function logIn(programs) {
  const home = scratchFolder();
  for (const [name, script] of Object.entries(programs))
    writeFileSync(join(home, name), `#!${process.execPath}\n${script}`, { mode: 0o755 });
  const env = { PATH: home, ISARD_BROWSER: join(home, "msedge.exe"), TOKEN };
  const environment = { ...currentEnvironment(env), platform: "win32", home };
  return loginInBrowser({ environment, log() {} }, { start: new URL("https://127.0.0.1:1/login"), trust: {} });
}

describe.skipIf(process.platform === "win32")("with stand-in programs", () => {
  test("the browser is told not to restart itself", async () => {
    expect(await logIn({ "msedge.exe": RELAUNCHING })).toBe(TOKEN);
  });

  test("a browser that exits gives way to the app's window", async () => {
    expect(await logIn({ "msedge.exe": "", "Isard Desktop.exe": APP })).toBe("from the app");
  });

  test("without the app, a policy that forbids debugging is named", async () => {
    const error = await logIn({ "msedge.exe": UNDER_POLICY }).catch((thrown) => thrown);
    expect(error.describe("cli")).toMatchObject({
      code: "browser-failed",
      params: { reason: "a policy forbids remote debugging" },
      next: expect.stringContaining("RemoteDebuggingAllowed"),
    });
  });
});

// GitHub's Windows runner is an administrator, so this is the case in which Edge would restart itself.
test.runIf(process.platform === "win32" && process.env.CI === "true")("the installed Edge keeps the pipe", async () => {
  // The browser's own requests go to a closed port, so that it contacts nobody.
  const environment = currentEnvironment({ ...process.env, HTTPS_PROXY: "http://127.0.0.1:1" });
  const page = await ChromiumPage.open(environment, await findBrowser(environment));
  const { isClosed } = page;
  await page.close();
  expect(isClosed).toBe(false);
});
