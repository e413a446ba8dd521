import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "../support/app";
import { ROOT } from "../support/environment";
import { card, fromMenu } from "../support/pages";
import { electronCommand } from "../support/windows";

const heading = (page, name) => page.getByRole("heading", { level: 1, name });
const listed = (page) => page.getByText("desktop-001").first().waitFor();

const menuLabels = (electron) =>
  electron.evaluate(({ Menu }) => Menu.getApplicationMenu().items.map(({ label }) => label));

function chooseFromMenu(electron, label) {
  return electron.evaluate(({ Menu }, wanted) => {
    const items = Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu.items);
    items.find((item) => item.label === wanted).click();
  }, label);
}

/** Evaluates `use(window)` in the main process. */
async function onWindow({ electron, page }, use) {
  return (await electron.browserWindow(page)).evaluate(use);
}

test("menus follow the system's language, then the setting, and lead to their pages @electron", async ({ openApp }) => {
  const { page, electron } = await openApp({ locale: "ca" });
  await listed(page);
  expect(await menuLabels(electron)).toContain("&Fitxer");
  await chooseFromMenu(electron, "Configuració");
  await page.getByLabel("Llengua").selectOption("es");
  await expect.poll(() => menuLabels(electron)).toContain("&Archivo");
  await chooseFromMenu(electron, "Escritorios");
  await expect(heading(page, "Escritorios")).toBeVisible();
});

test("a shortcut opens its page @electron", async ({ app }) => {
  await listed(app.page);
  await onWindow(app, (window) => {
    const modifiers = [process.platform === "darwin" ? "meta" : "control"];
    window.webContents.sendInputEvent({ type: "keyDown", keyCode: ",", modifiers });
  });
  await expect(heading(app.page, "Settings")).toBeVisible();
});

test("a crashed page comes back @electron", async ({ app }) => {
  await listed(app.page);
  const loaded = await app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), "SIGKILL");
    return new Promise((called) => webContents.ipc.once("trpc", () => called(webContents.getURL())));
  });
  expect(loaded).toMatch(/^isard-app:/);
});

test("the tray lists the desktops, follows their state, and starts one @electron", async ({ app, simulator }) => {
  const { page, electron } = app;
  await listed(page);
  await electron.evaluate(({ Tray }) => {
    Tray.prototype.setContextMenu = (menu) => {
      globalThis.trayItems = menu.items.filter(({ submenu }) => submenu);
    };
  });
  const labels = () => electron.evaluate(() => globalThis.trayItems?.map(({ label }) => label));
  simulator.world.setState("desktop-002", "Started");
  await expect.poll(labels).toEqual(["● desktop-002", "○ desktop-001"]);

  await electron.evaluate(() => globalThis.trayItems[1].submenu.items.find(({ label }) => label === "Start").click());
  await expect.poll(labels).toEqual(["● desktop-001", "● desktop-002"]);
});

test("a second launch hands its route to the first, which may be in the tray @electron", async ({ app }) => {
  const { page } = app;
  await page.getByRole("link", { name: "Settings" }).click();
  await page.getByRole("switch", { name: /tray/i }).click();
  await page.reload();
  await expect(page.getByRole("switch", { name: /tray/i })).toBeChecked();
  await onWindow(app, (window) => window.close());
  await expect.poll(() => onWindow(app, (window) => window.isVisible())).toBe(false);

  const { executablePath, args, env } = await electronCommand(app.env, ["--route=/desktops"]);
  expect(await once(spawn(executablePath, args, { env, stdio: "ignore" }), "exit")).toEqual([0, null]);
  await expect(heading(page, "Desktops")).toBeVisible();
  expect(await onWindow(app, (window) => window.isVisible())).toBe(true);
});

test("the window opens as it was left, and on a screen that is there @electron", async ({ openApp, computer }) => {
  copyFileSync(join(ROOT, "e2e/fixtures/stored/app-window.v1.json"), join(computer.configDir, "app-window.json"));
  const state = (window) => ({ ...window.getBounds(), zoom: window.webContents.zoomLevel, shown: window.isVisible() });
  const first = await openApp();
  await expect.poll(() => onWindow(first, state)).toMatchObject({ width: 900, height: 600, zoom: 1, shown: true });
  const screenWidth = await first.electron.evaluate(({ screen }) => screen.getPrimaryDisplay().size.width);
  expect((await onWindow(first, state)).x + 900).toBeLessThanOrEqual(screenWidth);

  await onWindow(first, (window) => {
    window.setBounds({ x: 30, y: 50, width: 800, height: 500 });
    window.webContents.zoomLevel = 2;
  });
  await expect.poll(() => onWindow(first, state)).toMatchObject({ width: 800 });
  await first.close();
  const second = await openApp();
  await expect.poll(() => onWindow(second, state)).toMatchObject({ x: 30, y: 50, width: 800, height: 500, zoom: 2 });
});

test("waking from sleep connects anew and catches up @electron", async ({ app, simulator }) => {
  await listed(app.page);
  const lists = () => simulator.requests.filter(({ path }) => /desktops$/.test(path)).length;
  const before = lists();
  await app.electron.evaluate(({ powerMonitor }) => powerMonitor.emit("resume"));
  await expect.poll(lists).toBeGreaterThan(before);
});

test("Help shows a log of requests that holds no secret @electron", async ({ app, simulator }) => {
  const { page, electron } = app;
  await listed(page);
  await electron.evaluate(({ shell }) => {
    shell.showItemInFolder = (path) => {
      globalThis.shown = path;
    };
  });
  await chooseFromMenu(electron, "Show Log File");
  const log = readFileSync(await electron.evaluate(() => globalThis.shown), "utf8");
  expect(log).toContain(`GET ${simulator.url}/api/`);
  expect(log).not.toMatch(/eyJ/);
});

test("Help runs the checks, and copies a report with the log @electron", async ({ app, simulator }) => {
  const { page, electron } = app;
  await listed(page);
  await chooseFromMenu(electron, "Check My Setup");
  await expect(page.getByText("Signed in as Marta Puig")).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Copy the report" }).click();
  const copied = () => electron.evaluate(({ clipboard }) => clipboard.readText());
  await expect.poll(copied).toContain(`GET ${simulator.url}/api/`);
  expect(await copied()).not.toMatch(/eyJ/);
});

test("the menus make a desktop, find one, and move through the tabs @electron", async ({ app }) => {
  const { page, electron } = app;
  await listed(page);
  await chooseFromMenu(electron, "New Desktop…");
  await expect(page.getByRole("dialog", { name: "New desktop" })).toBeVisible();
  await chooseFromMenu(electron, "New Desktop…");
  // Commands arrive in order, so once this one has, so has the one before.
  await chooseFromMenu(electron, "Desktops");
  await page.waitForURL(/#\/desktops$/);
  await expect(page.locator("[role=dialog]")).toHaveCount(1);
  await page.keyboard.press("Escape");
  await expect(page.locator("[role=dialog]")).toHaveCount(0);
  await chooseFromMenu(electron, "Find");
  await expect(page.getByRole("searchbox")).toBeFocused();

  await card(page, "desktop-001").getByRole("button", { name: "Terminal" }).click();
  await expect(page.getByText("Connected", { exact: true })).toBeVisible();
  await chooseFromMenu(electron, "Next Tab");
  await expect(heading(page, "Desktops")).toBeVisible();
  await chooseFromMenu(electron, "Previous Tab");
  await expect(page.locator(".xterm")).toBeVisible();
  await chooseFromMenu(electron, "Close Tab");
  await expect(page.locator(".xterm")).toHaveCount(0);
});

test("a task outlasts the page, holds up quitting, and ends in a notification @electron", async ({
  app,
  simulator,
}) => {
  const { page, electron } = app;
  await listed(page);
  await electron.evaluate(({ dialog, Notification }) => {
    globalThis.said = [];
    dialog.showMessageBox = async (_window, { message }) => {
      globalThis.said.push(message);
      return { response: 0 };
    };
    Notification.prototype.show = function () {
      globalThis.said.push(this.title);
    };
  });
  const said = () => electron.evaluate(() => globalThis.said);
  simulator.world.delays.update = Infinity;
  simulator.world.setState("desktop-001", "Failed");
  await fromMenu(page, "desktop-001", "Check it again");
  await expect(card(page, "desktop-001").getByRole("progressbar")).toBeVisible();
  await page.reload();
  await expect(card(page, "desktop-001").getByRole("progressbar")).toBeVisible();

  await onWindow(app, (window) => window.close());
  await electron.evaluate(({ app }) => process.platform === "darwin" && app.quit());
  await expect.poll(said).toEqual(["Some tasks are still running."]);

  await page.evaluate(() => {
    document.hasFocus = () => false;
  });
  simulator.world.setState("desktop-001", "Stopped");
  await expect.poll(said).toEqual([expect.any(String), expect.stringContaining("desktop-001")]);
});
