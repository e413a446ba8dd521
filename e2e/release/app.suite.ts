import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium, expect as expectPage } from "@playwright/test";
import { describe, expect, onTestFinished, test } from "vitest";
import { electronPath } from "../../scripts/electron.mjs";
import { newComputer } from "../support/cli";
import { simulatorForTest } from "../support/simulator-for-test";
import { hasDisplay, openDisplay } from "../support/windows";
import { APP_IMAGE, faultyServer, NEW, NEXT_APP, OLD } from "./built";
import { expectMainJob, succeeds } from "./support";

const sees = (locator) => expectPage(locator.first()).toBeVisible({ timeout: 60_000 });
const button = (page, name) => page.getByRole("button", { name, exact: true }).first();

export function appSuite(built) {
  const command = () => join(built.app, "resources/bin/isard");

  /** Runs the unpacked app as an AppImage would. Its fuses keep debuggers out of Node, so only the page is driven. */
  async function openApp(computer, env) {
    const display = await openDisplay();
    onTestFinished(() => display.stop());
    const appImage = join(computer.home, "Isard.AppImage");
    if (!existsSync(appImage)) writeFileSync(appImage, "the old app");
    Object.assign(computer.env, display.env);
    const flags = ["--no-sandbox", "--disable-gpu", "--no-proxy-server", "--lang=en-GB", "--remote-debugging-port=0"];
    const offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";
    const app = computer.spawn(join(built.app, "isard-desktop"), [...flags, offline], {
      // With the RunAsNode fuse on, the first of these would make it a plain Node.
      env: {
        ELECTRON_RUN_AS_NODE: "1",
        NODE_OPTIONS: "",
        APPIMAGE: appImage,
        APPDIR: built.app,
        LANGUAGE: "en_GB",
        ...env,
      },
    });
    // Its helpers hold the same pipes, and write into the home folder until they have gone too.
    onTestFinished(async () => {
      app.child.kill("SIGKILL");
      await app.done;
    });
    await app.waitFor(/DevTools listening on (\S+)\n/);
    const address = /DevTools listening on (\S+)/.exec(app.stderr())[1];
    // Playwright waits for ever on a page that it meets before its first navigation.
    const titles = async () => (await (await fetch(`http://${new URL(address).host}/json`)).json()).map((t) => t.title);
    await expect.poll(titles).toContain("Isard Desktop");
    // Electron refuses the settings that Playwright would apply to a browser.
    const browser = await chromium.connectOverCDP(address, { timeout: 60_000, noDefaults: true });
    const [page] = browser.contexts()[0].pages();
    page.setDefaultTimeout(60_000);
    const exited = new Promise((resolve) => app.child.once("exit", resolve));
    return { child: app.child, exited, page, appImage };
  }

  async function signedIn(env) {
    const sim = await simulatorForTest();
    const computer = newComputer({ ...sim.serverEnv, ISARD_SKIP_UPDATE_CHECK: "1", ...env });
    await succeeds(computer.spawn(command(), ["login"], { env: sim.env }));
    return computer;
  }

  describe.skipIf(!electronPath() || !hasDisplay)("unpacked", { timeout: 300_000 }, () => {
    test("its command runs the main job with no display, and says where updates come from", async () => {
      const computer = newComputer({ ISARD_SKIP_UPDATE_CHECK: "1" });
      const isard = (args, options) => computer.spawn(command(), args, options);
      await expectMainJob(isard);
      expect((await isard(["update"]).done).stderr).toContain("came with the app");
      expect((await isard(["version"]).done).stdout).toBe(`${OLD}\n`);
    });

    test("it installs the command, takes over `isard update`, and restarts only with no terminal open", async () => {
      const computer = await signedIn();
      const { page, exited, appImage } = await openApp(computer);
      await button(page, "Terminal").click();
      await sees(page.getByText("Connected", { exact: true }));

      // As root Electron starts only without its sandbox, so the second launch needs that in its environment.
      const update = computer.spawn(command(), ["update", "--json"], {
        env: { ELECTRON_DISABLE_SANDBOX: "1", NODE_OPTIONS: "" },
      });
      expect(JSON.parse((await succeeds(update)).stdout)).toMatchObject({ install: "app", outcome: "handed-over" });
      await sees(page.getByText(`Version ${NEW} is ready to install.`));

      await button(page, "Install command line tool").click();
      await sees(page.getByText("Installed as"));
      const link = join(computer.home, ".local/bin/isard");
      expect(realpathSync(link), "an AppImage's own files go when it ends").not.toContain(built.app);
      expect((await succeeds(computer.spawn(link, ["version"]))).stdout).toBe(`${OLD}\n`);

      await button(page, "Restart and update").click();
      await sees(page.getByText("A terminal or a task is still open"));
      expect(readFileSync(appImage, "utf8")).toBe("the old app");

      await page.getByRole("navigation", { name: "Open tabs" }).getByText("desktop-001").click();
      await page.locator(".xterm").click();
      await page.keyboard.type("exit 3\n");
      await sees(page.getByText("ended with exit code 3"));
      await button(page, "Restart and update").click({ noWaitAfter: true });
      expect(await exited).toBe(0);
      expect(readFileSync(appImage, "utf8")).toBe(NEXT_APP);
      await expect.poll(() => existsSync(join(computer.home, "restarted"))).toBe(true);
    });

    test("signed out, it fetches an update by itself, and does not install it on quit", async () => {
      const computer = newComputer({ ISARD_URL: "https://127.0.0.1:1" });
      const { page, child, exited, appImage } = await openApp(computer);
      await sees(page.getByText(`Version ${NEW} is ready to install.`));
      child.kill("SIGTERM");
      expect(await exited).toBe(0);
      expect(readFileSync(appImage, "utf8")).toBe("the old app");
    });

    test.for([
      ["its feed", NEXT_APP, "sha512 checksum mismatch"],
      ["the signed manifest", "forged", "does not match its checksum"],
    ])("it refuses a package that does not match %s", async ([, described, words]) => {
      const sha512 = createHash("sha512").update(described).digest("base64");
      const feed = JSON.stringify({ version: "2.0.0", files: [{ url: APP_IMAGE, sha512 }] });
      const files = { "latest-linux.yml": feed, "latest-linux-arm64.yml": feed, [APP_IMAGE]: "forged" };
      const { page } = await openApp(await signedIn({ ISARD_BASE_URL: (await faultyServer(built, { files })).url }));
      await page.getByRole("link", { name: "Settings" }).click();
      await button(page, "Check for updates").click();
      await sees(page.getByText(words));
      expect(await button(page, "Restart and update").count()).toBe(0);
    });
  });
}
