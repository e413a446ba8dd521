import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium, expect } from "@playwright/test";
import { MFA_CODE } from "../../simulator/entra/types";
import { chromiumPath } from "./windows";

/** A program for ISARD_BROWSER: the real Chromium, headless, offline, and with a port for the test to type through. */
export function loginBrowser(home) {
  const [program, argsFile] = [join(home, "browser"), join(home, "browser-args")];
  const offline = "'--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost'";
  const script = `#!/bin/sh
printf '%s\\n' "$@" > '${argsFile}'
exec '${chromiumPath()}' --headless --no-sandbox --remote-debugging-port=0 ${offline} "$@"
`;
  writeFileSync(program, script, { mode: 0o755 });
  const read = (path) => (existsSync(path) ? readFileSync(path, "utf8") : "");
  const profile = () => /^--user-data-dir=(.+)$/m.exec(read(argsFile))?.[1] ?? home;
  const port = () => read(join(profile(), "DevToolsActivePort")).split("\n")[0];
  return {
    program,
    profile,
    async page() {
      await expect.poll(port).not.toBe("");
      const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port()}`)).contexts();
      return context.pages()[0] ?? context.waitForEvent("page");
    },
  };
}

/** Clicks a button that closes its own window, and ignores the error that Playwright may then report. */
function lastClick(locator) {
  return locator.click().catch((error) => {
    if (!/closed/.test(error.message)) throw error;
  });
}

/** Signs in at the simulator's Entra ID, through MFA and "Stay signed in?". */
export async function passEntra(page, { username, password }) {
  await page.getByLabel("Email").fill(username);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
  await page.getByLabel("Code").fill(MFA_CODE);
  await page.getByRole("button", { name: "Verify" }).click();
  await lastClick(page.getByRole("button", { name: "Yes" }));
}

export async function passSimpleSaml(page, { username, password }) {
  await page.locator("#username").fill(username);
  await page.locator("#password").fill(password);
  await lastClick(page.getByRole("button", { name: "Login" }).first());
}
