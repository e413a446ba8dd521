import "./loopback-only.cjs";
import { execFile } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { CLI, isolatedEnvironment } from "./environment";
import { lacks } from "./programs";
import { startTestSimulator } from "./simulator";
import {
  chromiumPath,
  electronCommand,
  hasDisplay,
  launchChromium,
  launchElectron,
  openDisplay,
  serveUi,
  VIEWPORT,
} from "./windows";

export { expect };

/**
 * `page` is the app, signed in to `simulator`. Change that with `test.use({ signedIn, simulatorOptions, appEnv })`.
 * To arrange things before the window opens, take `openApp` in place of `page`.
 */
export const test = base.extend({
  shell: ["browser", { option: true }],
  signedIn: [true, { option: true }],
  simulatorOptions: [{}, { option: true }],
  appEnv: [{}, { option: true }],

  available: [
    async ({ shell }, use) => {
      if (shell === "browser") base.skip(!chromiumPath() && lacks("chromium"), "Needs Chromium");
      else base.skip(!hasDisplay || !(await electronCommand({})).executablePath, "Needs Electron and a display");
      await use(true);
    },
    { auto: true },
  ],

  /** Gives the worker's one Chromium, which starts only for a test that needs it. */
  sharedChromium: [
    async ({}, use) => {
      let launching;
      await use(() => {
        launching ??= launchChromium();
        return launching;
      });
      await (await launching)?.close();
    },
    { scope: "worker" },
  ],

  simulator: async ({ simulatorOptions }, use) => {
    const simulator = await startTestSimulator(simulatorOptions);
    await use(simulator);
    await simulator.close();
  },

  /** The user's computer: `{ home, configDir, env, isard(...args) }`. The CLI shares the app's session. */
  computer: async ({ simulator, signedIn, appEnv }, use) => {
    const home = realpathSync(mkdtempSync(join(tmpdir(), "isard home é-")));
    const configDir = join(home, ".config", "isard");
    const env = isolatedEnvironment(home, { ISARD_CONFIG_DIR: configDir, ...simulator.serverEnv, ...appEnv });
    const run = (args, extra) =>
      promisify(execFile)(process.execPath, [CLI, ...args], { cwd: home, env: { ...env, ...extra } });
    if (signedIn) {
      const { username, password, category } = simulator.account;
      const login = ["login", "--url", simulator.url, "--category", category, "--ca-file", simulator.caFile];
      await run(login, { ISARD_USERNAME: username, ISARD_PASSWORD: password });
    }
    await use({ home, configDir, env, isard: (...args) => run(args) });
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  },

  /**
   * `openApp({ args, locale, viewport })` resolves to `{ page, close }`, with `electron` and its `env`, or with `url`.
   * An uncaught error in the page, or a breach of its content security policy, fails the test.
   */
  openApp: async ({ shell, computer, sharedChromium }, use, testInfo) => {
    const opened = [];
    const faults = [];
    const display = shell === "electron" ? await openDisplay() : undefined;

    async function inElectron({ args, locale }) {
      const env = { ...computer.env, ...display.env, LANGUAGE: locale };
      const electron = await launchElectron(env, args);
      return { electron, env, page: await electron.firstWindow(), close: () => closeElectron(electron) };
    }

    async function inBrowser({ args, locale, viewport = VIEWPORT }) {
      const [server, browser] = await Promise.all([serveUi(computer.env, args), sharedChromium()]);
      const permissions = ["clipboard-read", "clipboard-write"];
      const context = await browser.newContext({ locale, viewport, permissions, reducedMotion: "reduce" });
      return { ...server, page: await context.newPage(), close: () => context.close().then(server.stop) };
    }

    await use(async (options = {}) => {
      const app = await (display ? inElectron : inBrowser)({ locale: "en-GB", ...options });
      opened.push(app);
      app.page.setDefaultTimeout(45_000);
      app.page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
      app.page.on("console", (line) => /Content Security Policy/.test(line.text()) && faults.push(line.text()));
      if (app.url) await app.page.goto(app.url);
      return Object.assign(app, { faults });
    });

    if (testInfo.status !== testInfo.expectedStatus) {
      const path = testInfo.outputPath("window.png");
      await opened
        .at(-1)
        ?.page.screenshot({ path, timeout: 5000 })
        .catch(() => {});
    }
    for (const app of opened) await app.close();
    await display?.stop();
    expect(faults).toEqual([]);
  },

  app: async ({ openApp }, use) => use(await openApp()),
  page: async ({ app }, use) => use(app.page),
});

/** Quits as the user would, answering yes if the app asks about running tasks. */
async function closeElectron(electron) {
  const answerYes = ({ dialog }) => {
    dialog.showMessageBox = async () => ({ response: 1 });
  };
  await electron.evaluate(answerYes).catch(() => {});
  await electron.close();
}

/** axe finds nothing serious or critical in what is on the screen, light or dark. */
export async function expectAccessible(page) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await page.evaluate(() => {
      const finite = document.getAnimations().filter(({ effect }) => effect.getTiming().iterations !== Infinity);
      for (const animation of finite) animation.finish();
    });
    // The usual mode opens a second page, which Electron cannot.
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    const found = grave.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
    expect(found, `axe, ${colorScheme}`).toEqual([]);
  }
}
