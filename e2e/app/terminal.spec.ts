import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, expectAccessible, test } from "../support/app";
import { lacks } from "../support/programs";

test.use({ simulatorOptions: { desktops: 1 } });

const screenOf = (page) => page.locator(".xterm-rows:visible");
const line = (page, text) =>
  screenOf(page)
    .locator("> div")
    .filter({ hasText: new RegExp(`^${text}\\s*$`) });
const button = (page, name) => page.getByRole("button", { name, exact: true });

async function prompt(page) {
  await expect(page.getByText("Connected", { exact: true }).filter({ visible: true })).toBeVisible();
  await expect(screenOf(page)).toHaveText(/\$\s*$/);
}

async function openTerminal(page) {
  await page.getByRole("button", { name: "Terminal" }).click();
  await prompt(page);
}

async function run(page, command) {
  await page.keyboard.insertText(command);
  await page.keyboard.press("Enter");
}

test("starts a stopped desktop, echoes typed text, and ends with the shell @both", async ({ page, simulator }) => {
  const loaded = () => page.evaluate(() => [...document.querySelectorAll("link")].map(({ href }) => href).join());
  await page.getByRole("button", { name: "Terminal" }).waitFor();
  expect(await loaded()).not.toContain("terminal-tab");
  await openTerminal(page);
  expect(await loaded()).toContain("terminal-tab");
  expect(simulator.world.desktop("desktop-001").state).toBe("Started");

  await page.keyboard.type("echo hello '<b>there</b>'\n");
  await run(page, "echo 漢字 🐐 ñ");
  await expect(line(page, "hello <b>there</b>")).toBeVisible();
  await expect(line(page, "漢字 🐐 ñ")).toBeVisible();
  await expectAccessible(page);

  await run(page, "exit 3");
  await expect(page.getByText("ended with exit code 3")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Close tab").click();
  await expect(page.locator(".xterm")).toHaveCount(0);
});

test("shows how far the start is, and can be cancelled", async ({ page, simulator }) => {
  simulator.world.delays.start = Infinity;
  await page.getByRole("button", { name: "Terminal" }).click();
  await expect(page.getByRole("region", { name: /^Terminal of/ }).getByRole("status")).toContainText(/start/i);
  await expectAccessible(page);
  await button(page, "Cancel").click();
  await expect(page.getByText("Not connected.")).toBeVisible();
});

test("several terminals keep their own shells, and follow the window's size", async ({ page }) => {
  await openTerminal(page);
  await run(page, "name=first");
  await button(page, "Open another terminal").click();
  await expect(button(page, "desktop-001 (2)")).toHaveAttribute("aria-current", "true");
  await prompt(page);
  await run(page, "echo [$name]");
  await expect(line(page, "\\[\\]")).toBeVisible();

  const rows = () => screenOf(page).locator("> div").count();
  const tall = await rows();
  await page.setViewportSize({ width: 683, height: 384 });
  await page
    .getByRole("navigation", { name: "Open tabs" })
    .getByRole("button", { name: "desktop-001", exact: true })
    .click();
  await expect.poll(rows).toBeLessThan(tall);
  await run(page, "echo [$name]; stty size");
  await expect(line(page, "\\[first\\]")).toBeVisible();
  await expect(line(page, `${await rows()} \\d+`)).toBeVisible();
});

test("reconnecting keeps the output, and never starts a desktop unasked", async ({ page, simulator }) => {
  await openTerminal(page);
  await run(page, "echo before");
  await expect(line(page, "before")).toBeVisible();
  simulator.dropConnections();
  await button(page, "Reconnect").click();
  await prompt(page);
  await expect(line(page, "before")).toBeVisible();

  simulator.world.setState("desktop-001", "Stopped");
  await button(page, "Start and connect").waitFor();
  expect(simulator.world.desktop("desktop-001").state).toBe("Stopped");
  await button(page, "Start and connect").click();
  await prompt(page);
});

test("a reload closes the shell's connection, and so does a sign-out @both", async ({ page, simulator }) => {
  const sockets = [];
  const accept = simulator.bastion.accept.bind(simulator.bastion);
  simulator.bastion.accept = (socket) => sockets.push(socket) && accept(socket);
  const openConnections = () => sockets.filter(({ destroyed }) => !destroyed).length;
  await openTerminal(page);
  await expect.poll(openConnections).toBe(1);
  await page.reload();
  await expect.poll(openConnections).toBe(0);

  await openTerminal(page);
  await page.getByRole("button", { name: /^Account/ }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Withdraw the key" }).click();
  await expect.poll(openConnections).toBe(0);
});

test("`yes` leaves the window usable, and Ctrl-C ends it", async ({ page }) => {
  await openTerminal(page);
  await run(page, `yes ${"flood ".repeat(15)}`);
  await expect(screenOf(page)).toContainText("flood flood");
  await button(page, "Open another terminal").click();
  await prompt(page);
  await run(page, "echo alive");
  await expect(line(page, "alive")).toBeVisible();

  await page
    .getByRole("navigation", { name: "Open tabs" })
    .getByRole("button", { name: "desktop-001", exact: true })
    .click();
  await page.keyboard.press("Control+c");
  await prompt(page);
});

test("finds text in the scrollback, all by keyboard", async ({ page }) => {
  await openTerminal(page);
  await run(page, "seq 1000 1300");
  await expect(line(page, "1300")).toBeVisible();
  await page.keyboard.press(process.platform === "darwin" ? "Meta+f" : "Control+Shift+F");
  await expect(page.getByRole("searchbox", { name: "Find in the terminal" })).toBeFocused();
  await page.keyboard.insertText("101");
  await expect(page.getByText("11 of 11")).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(line(page, "1019")).toBeVisible();
  await expectAccessible(page);

  await page.keyboard.press("Escape");
  await page.keyboard.press("Control+Shift+M");
  await expect(button(page, "Open another terminal")).toBeFocused();
});

test("copies and pastes by the platform's keys @both", async ({ page }) => {
  const [copy, paste] = process.platform === "darwin" ? ["Meta+c", "Meta+v"] : ["Control+Shift+C", "Control+Shift+V"];
  await openTerminal(page);
  await run(page, "echo isard");
  const { x, y } = await line(page, "isard").boundingBox();
  await page.mouse.dblclick(x + 10, y + 5);
  await page.keyboard.press(copy);
  await page.keyboard.type("echo got-");
  await page.keyboard.press(paste);
  await expect(screenOf(page)).toContainText("got-isard");
  await page.keyboard.press("Enter");
  await expect(line(page, "got-isard")).toBeVisible();
});

test("a link shows its address, and opens only with the modifier key", async ({ page }) => {
  await openTerminal(page);
  await page.evaluate(() => {
    window.opened = [];
    window.open = (address) => window.opened.push(address);
  });
  await run(page, "echo http://127.0.0.1:1/docs");
  const { x, y } = await line(page, "http://127.0.0.1:1/docs").boundingBox();
  await page.mouse.move(x + 40, y + 5);
  await expect(page.getByTitle("click to open http://127.0.0.1:1/docs")).toBeVisible();
  await page.mouse.click(x + 40, y + 5);
  await page.keyboard.down("ControlOrMeta");
  await page.mouse.click(x + 80, y + 5);
  expect(await page.evaluate(() => window.opened)).toEqual(["http://127.0.0.1:1/docs"]);
});

test("AltGr works as Windows reports it, as Ctrl+Alt", async ({ openApp }) => {
  const { page } = await openApp();
  await page.addInitScript(() => Object.defineProperty(navigator, "platform", { value: "Win32" }));
  await page.reload();
  await openTerminal(page);
  const keyboard = await page.context().newCDPSession(page);
  await page.keyboard.type("echo '");
  for (const [digit, text] of Object.entries({ 1: "|", 2: "@", 3: "#", 4: "~" })) {
    const key = { key: text, code: `Digit${digit}`, windowsVirtualKeyCode: digit.charCodeAt(0), modifiers: 3 };
    await keyboard.send("Input.dispatchKeyEvent", { type: "keyDown", text, ...key });
    await keyboard.send("Input.dispatchKeyEvent", { type: "keyUp", ...key });
  }
  await page.keyboard.type("'\n");
  await expect(line(page, "\\|@#~")).toBeVisible();
});

test("a real Spanish keyboard's dead keys and AltGr reach the guest @electron", async ({ app }) => {
  test.skip(process.platform !== "linux" || lacks("Xvfb", "setxkbmap", "xdotool"), "Needs X11's keyboard tools");
  const { page, env } = app;
  const x11 = (program, ...args) => promisify(execFile)(program, args, { env });
  await x11("setxkbmap", "es");
  await openTerminal(page);
  await x11("xdotool", "search", "--onlyvisible", "--name", "^Isard Desktop$", "windowfocus", "--sync");
  await page.keyboard.type("echo '");
  // Physical keys: ` a, ´ e, l Shift+3 l, ñ, then AltGr with 2, 3, 1 and 4.
  const keys = ["34 38", "48 26", "46", "50+12", "46", "47", "92+11", "92+12", "92+10", "92+13"];
  // Each character is awaited, since xterm drops a composition that the next one overtakes on a busy computer.
  for (const [index, presses] of keys.entries()) {
    await x11("xdotool", "key", "--delay", "40", ...presses.split(" "));
    await expect(screenOf(page)).toContainText(`echo '${"àél·lñ@#|~".slice(0, index + 1)}`);
  }
});

test("a bastion that is off is one clear message", async ({ page, simulator }) => {
  simulator.world.settings.bastion.enabled = false;
  await page.getByRole("button", { name: "Terminal" }).click();
  await expect(page.getByRole("alert")).toContainText(/bastion|SSH/);
  await expect(button(page, "Start and connect")).toBeVisible();
});
