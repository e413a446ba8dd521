import { execFile } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";
import { expect, expectAccessible, test } from "../support/app";
import { CLI } from "../support/environment";
import { loginBrowser, passEntra, passSimpleSaml } from "../support/login-browser";
import { lacks } from "../support/programs";
import { freePort, startTinyproxy } from "../support/proxy";
import { lacksSimpleSamlPhp, startSimpleSamlPhp } from "../support/simplesamlphp";
import { electronCommand, openDisplay } from "../support/windows";

// The CA is known only through the profile, as at a school that has its own.
test.use({ signedIn: false, simulatorOptions: { desktops: 1 }, appEnv: { NODE_EXTRA_CA_CERTS: undefined } });
test.skip(process.platform === "win32", "The stand-in for ISARD_BROWSER is a shell script");

function login(computer, args, env) {
  let child;
  const done = new Promise((resolve) => {
    const options = { cwd: computer.home, env: { ...computer.env, ...env } };
    child = execFile(process.execPath, [CLI, "login", ...args], options, (error, _stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stderr }),
    );
  });
  return { child, done };
}

const signedIn = { code: 0, stderr: expect.stringContaining("as Marta Puig") };
const schoolAccount = (page) => page.getByRole("button", { name: "Use your school account" }).click();
const desktops = (page) => expect(page.getByText("desktop-001").first()).toBeVisible();

function slowMfa(simulator) {
  simulator.entra.configure({ obstacle: "mfa", onMfa: () => simulator.clock.advance(91) });
}

function expectOneAttemptAndARestart(simulator) {
  expect(simulator.auth.saml.started).toBe(2);
  expect(simulator.entra.passwordAttempts).toHaveLength(1);
  expect(simulator.hostsThatSaw(simulator.account.saml.password)).toEqual([new URL(simulator.entra.origin).host]);
}

test("login --browser gets through a slow MFA, and leaves no browser profile", async ({ simulator, computer }) => {
  slowMfa(simulator);
  const browser = loginBrowser(computer.home);
  const { done } = login(computer, ["--browser", "--ca-file", simulator.caFile], { ISARD_BROWSER: browser.program });
  await passEntra(await browser.page(), simulator.account.saml);
  expect(await done).toEqual(signedIn);
  expectOneAttemptAndARestart(simulator);
  expect(existsSync(browser.profile())).toBe(false);
  expect((await computer.isard("list")).stdout).toContain("desktop-001");
});

test("login --browser signs in through SimpleSAMLphp", async ({ simulator, computer }) => {
  test.skip(lacksSimpleSamlPhp(), "Needs SimpleSAMLphp");
  const provider = await startSimpleSamlPhp(simulator);
  try {
    const browser = loginBrowser(computer.home);
    const { done } = login(computer, ["--browser", "--ca-file", simulator.caFile], { ISARD_BROWSER: browser.program });
    await passSimpleSaml(await browser.page(), provider);
    expect(await done).toEqual(signedIn);
    expect(simulator.hostsThatSaw(provider.password)).toEqual([]);
  } finally {
    await provider.close();
  }
});

test("closing the browser, or Ctrl-C, ends the login and tidies up", async ({ simulator, computer }) => {
  for (const interrupt of [(page) => page.close(), (_page, child) => child.kill("SIGINT")]) {
    const browser = loginBrowser(computer.home);
    const { child, done } = login(computer, ["--browser", "--ca-file", simulator.caFile], {
      ISARD_BROWSER: browser.program,
    });
    const page = await browser.page();
    await page.getByLabel("Email").waitFor();
    await interrupt(page, child);
    expect((await done).code).toBe(130);
    expect(existsSync(browser.profile())).toBe(false);
  }
});

test("isard ui signs in through an installed browser", async ({ simulator, computer, openApp }) => {
  simulator.entra.configure({ obstacle: "mfa" });
  const browser = loginBrowser(computer.home);
  computer.env.ISARD_BROWSER = browser.program;
  await computer.isard("profile", "add", "school", simulator.url, "--ca-file", simulator.caFile);
  const { page } = await openApp();
  await schoolAccount(page);
  await passEntra(await browser.page(), simulator.account.saml);
  await desktops(page);
});

test.describe("the app's window", () => {
  test.beforeEach(({ simulator, computer }) =>
    computer.isard("profile", "add", "school", simulator.url, "--ca-file", simulator.caFile),
  );

  async function openLoginWindow({ page, electron }) {
    const [window] = await Promise.all([electron.waitForEvent("window"), schoolAccount(page)]);
    return window;
  }

  test("gets through a slow MFA, shows its host, and keeps no cookie @electron", async ({ simulator, openApp }) => {
    slowMfa(simulator);
    const app = await openApp();
    const window = await openLoginWindow(app);
    await window.getByLabel("Email").waitFor();
    const titles = await app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows().map((each) => each.getTitle()),
    );
    expect(titles).toContain(new URL(simulator.entra.origin).host);
    const preload = ({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()
        .filter((each) => each.getParentWindow())
        .map(({ webContents }) => webContents.getLastWebPreferences());
    const [preferences] = await app.electron.evaluate(preload);
    expect(preferences).toMatchObject({ sandbox: true, nodeIntegration: false });
    expect(preferences.preload).toBeFalsy();
    await passEntra(window, simulator.account.saml);
    await desktops(app.page);
    expectOneAttemptAndARestart(simulator);

    await app.page.getByRole("button", { name: /^Account/ }).click();
    await app.page.getByRole("menuitem", { name: "Sign out" }).click();
    const next = await openLoginWindow(app);
    await expect(next.getByLabel("Password")).toBeVisible();
    await app.page.getByRole("button", { name: "Cancel" }).click();
    await expect.poll(() => next.isClosed()).toBe(true);
  });

  test("gives way to Edge or Chrome when conditional access refuses it @electron", async ({
    simulator,
    computer,
    openApp,
  }) => {
    simulator.entra.configure({ obstacle: "mfa", refusesElectron: true });
    const browser = loginBrowser(computer.home);
    computer.env.ISARD_BROWSER = browser.program;
    const app = await openApp();
    const window = await openLoginWindow(app);
    await window.getByLabel("Email").fill(simulator.account.saml.username);
    await window.getByLabel("Password").fill(simulator.account.saml.password);
    await window.getByRole("button", { name: "Sign in" }).click();
    await expect.poll(() => window.content().catch(() => "")).toContain("53003");
    await app.page.getByRole("button", { name: "Cancel" }).click();
    await app.page.getByText("Other ways to sign in").click();
    await app.page.getByRole("button", { name: "Sign in with Edge or Chrome" }).click();
    await passEntra(await browser.page(), simulator.account.saml);
    await desktops(app.page);
  });

  test("gives way to a pasted token", async ({ simulator, openApp }) => {
    const { page } = await openApp();
    await page.getByText("Other ways to sign in").click();
    await page.getByLabel("Token").fill("half.a-token");
    await page.getByRole("button", { name: "Use the token" }).click();
    await expect(page.getByRole("alert")).toContainText("is not an IsardVDI token");
    await expectAccessible(page);
    await page.getByLabel("Token").fill(`isardvdi_session=${simulator.auth.signIn("teacher")}`);
    await page.keyboard.press("Enter");
    await desktops(page);
    await expect(page.getByRole("button", { name: /^Account: Marta Puig/ })).toBeVisible();
    await expectAccessible(page);
    expect(simulator.auth.counts.passwords).toBe(0);
  });

  test("signs in through SimpleSAMLphp @electron", async ({ simulator, openApp }) => {
    test.skip(lacksSimpleSamlPhp(), "Needs SimpleSAMLphp");
    const provider = await startSimpleSamlPhp(simulator);
    try {
      const app = await openApp();
      await passSimpleSaml(await openLoginWindow(app), provider);
      await desktops(app.page);
      expect(simulator.hostsThatSaw(provider.password)).toEqual([]);
    } finally {
      await provider.close();
    }
  });

  test("the app follows the system's proxy @electron", async ({ simulator, openApp }) => {
    test.skip(lacks("tinyproxy"), "Needs tinyproxy");
    const proxy = await startTinyproxy();
    try {
      const { page, electron } = await openApp();
      await page.getByLabel("User name").fill(simulator.account.username);
      await page.getByLabel("Password").fill(simulator.account.password);
      // Stands in for the operating system's setting, which Chromium reads into this session.
      const rules = { proxyRules: proxy.address, proxyBypassRules: "<-loopback>" };
      await electron.evaluate(({ session }, config) => session.defaultSession.setProxy(config), rules);
      await page.keyboard.press("Enter");
      await desktops(page);
      await expect.poll(proxy.tunnels).toContain(new URL(simulator.url).host);
    } finally {
      proxy.stop();
    }
  });

  test("goes through HTTPS_PROXY with its password @electron", async ({ simulator, computer, openApp }) => {
    test.skip(lacks("tinyproxy"), "Needs tinyproxy");
    simulator.entra.configure({ obstacle: "mfa" });
    const proxy = await startTinyproxy(["BasicAuth pupil secret"]);
    try {
      computer.env.HTTPS_PROXY = `http://pupil:secret@${proxy.address}`;
      const app = await openApp();
      const window = await openLoginWindow(app);
      const route = ({ BrowserWindow }, url) =>
        BrowserWindow.getAllWindows()
          .find((each) => each.getParentWindow())
          .webContents.session.resolveProxy(url);
      expect(await app.electron.evaluate(route, simulator.entra.origin)).toBe(`PROXY ${proxy.address}`);
      await passEntra(window, simulator.account.saml);
      await desktops(app.page);
    } finally {
      proxy.stop();
    }
  });

  test("is borrowed by login --browser when no browser is installed @electron", async ({ simulator, computer }) => {
    test.skip(process.platform !== "linux", "The stand-in for the installed app is found on PATH");
    simulator.entra.configure({ obstacle: "mfa" });
    const [display, port] = await Promise.all([openDisplay(), freePort()]);
    const { executablePath, args } = await electronCommand({}, [`--remote-debugging-port=${port}`]);
    const bin = join(computer.home, "bin");
    mkdirSync(bin);
    const line = [executablePath, ...args].map((word) => `'${word}'`).join(" ");
    writeFileSync(join(bin, "isard-desktop"), `#!/bin/sh\nunset NODE_OPTIONS\nexec ${line} "$@"\n`, { mode: 0o755 });
    const env = { ...display.env, ISARD_BROWSER: "none", PATH: bin + delimiter + computer.env.PATH };
    const { child, done } = login(computer, ["--browser"], env);
    try {
      await expect.poll(() => simulator.auth.saml.started).toBe(1);
      const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port}`, { noDefaults: true })).contexts();
      await passEntra(context.pages()[0], simulator.account.saml);
      expect(await done).toEqual(signedIn);
    } finally {
      child.kill();
      await done;
      await display.stop();
    }
  });
});
