import { expect, test } from "../support/app";

const ready = (page) => page.getByRole("link", { name: "Settings" }).waitFor();

test("the page has no Node, runs no injected code, and cannot reach the server @both", async ({ app, simulator }) => {
  const { page, faults } = app;
  await ready(page);
  const reach = await page.evaluate(async (server) => {
    const script = document.createElement("script");
    script.textContent = "window.injected = true";
    document.body.append(script);
    document.body.insertAdjacentHTML("beforeend", `<img src="x" onerror="window.injected = true">`);
    await new Promise((failed) => document.body.lastChild.addEventListener("error", failed));
    const blocked = new Promise((heard) => {
      addEventListener("securitypolicyviolation", (event) => event.blockedURI.startsWith(server) && heard(true));
    });
    fetch(server).catch(() => {});
    return {
      globals: ["require", "process", "Buffer", "module", "global", "injected"].filter((name) => name in window),
      bridge: Object.keys(window.isardIpc ?? {}),
      blocked: await blocked,
    };
  }, simulator.url);
  expect(reach).toEqual({ globals: [], bridge: app.electron ? ["send", "listen"] : [], blocked: true });
  await app.close();
  expect(faults.splice(0)).not.toEqual([]);
});

test("the token leaves the address, and a reload still works", async ({ page }) => {
  await ready(page);
  expect(page.url()).not.toContain("token");
  await page.reload();
  await ready(page);
});

test("a page whose `isard ui` has stopped says so", async ({ app }) => {
  await ready(app.page);
  await app.stop();
  await expect(app.page.getByRole("alert").first()).toContainText("isard ui");
});

test("the window is sandboxed, never leaves, and hands only web links to the browser @electron", async ({ app }) => {
  const { page, electron } = app;
  await ready(page);
  const preferences = await electron.evaluate(({ BrowserWindow, shell }) => {
    globalThis.opened = [];
    shell.openExternal = async (url) => globalThis.opened.push(url);
    const { webContents } = BrowserWindow.getAllWindows()[0];
    webContents.on("will-navigate", (event) => globalThis.opened.push(`stayed: ${event.defaultPrevented}`));
    return webContents.getLastWebPreferences();
  });
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });

  await page.evaluate(() => {
    for (const url of ["file:///", "smb://127.0.0.1/share", "https://127.0.0.1:1/docs"]) window.open(url);
    location.href = "https://127.0.0.1:1/away";
  });
  const opened = () => electron.evaluate(() => globalThis.opened);
  await expect.poll(opened).toEqual(["https://127.0.0.1:1/docs", "stayed: true"]);
  expect(electron.windows()).toHaveLength(1);
});

test("another window gets no answer over IPC, even with our page and preload @electron", async ({ app }) => {
  const { page, electron } = app;
  await ready(page);
  const opening = electron.waitForEvent("window");
  await electron.evaluate(({ app, BrowserWindow, ipcMain }) => {
    const ours = BrowserWindow.getAllWindows()[0].webContents;
    const webPreferences = { session: ours.session, preload: `${app.getAppPath()}/out/preload/index.js` };
    const { webContents } = new BrowserWindow({ webPreferences });
    globalThis.traffic = { calls: 0, replies: 0 };
    ipcMain.on("trpc", ({ sender }) => sender === webContents && globalThis.traffic.calls++);
    webContents.send = () => globalThis.traffic.replies++;
    void webContents.loadURL(ours.getURL());
  });
  await opening;
  const traffic = () => electron.evaluate(() => globalThis.traffic);
  await expect.poll(async () => (await traffic()).calls).toBeGreaterThan(0);
  // Our own page's answers come after any that the other would have had.
  await page.reload();
  await ready(page);
  expect((await traffic()).replies).toBe(0);
});
