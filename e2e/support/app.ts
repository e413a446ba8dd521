import "./loopback-only.cjs";
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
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

/** Checks that axe finds nothing serious or critical on the screen, in the dark theme and the light one. */
export async function expectAccessible(page) {
  if (await page.evaluate(() => !window.axe)) {
    await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  }
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    // A theme changes only colours, so the other rules run once.
    const found = await page.evaluate(seriousViolations, { colorsOnly: colorScheme === "dark" });
    expect(found, `axe, ${colorScheme}`).toEqual([]);
  }
}

/** Runs in the page. Rules of minor or moderate impact are skipped, since their results would be ignored. */
async function seriousViolations({ colorsOnly }) {
  const { axe } = window;
  const finite = document.getAnimations().filter(({ effect }) => effect.getTiming().iterations !== Infinity);
  for (const animation of finite) animation.finish();
  const skipped = axe
    .getRules()
    .map(({ ruleId }) => axe.utils.getRule(ruleId))
    .filter(({ impact, tags }) => /minor|moderate/.test(impact) || (colorsOnly && !tags.includes("cat.color")));
  const rules = Object.fromEntries(skipped.map(({ id }) => [id, { enabled: false }]));
  const { violations } = await axe.run({ rules, resultTypes: ["violations"] });
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}
