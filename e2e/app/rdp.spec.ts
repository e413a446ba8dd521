import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "../support/app";
import { card } from "../support/pages";

const NAME = "windows";
const PASSWORD = "guest-secret-41";
const connected = (page) => expect(page.getByText("Connected", { exact: true })).toBeVisible();
const view = (page) => card(page, NAME).getByRole("button", { name: "View" }).click();
const canvas = (page) => page.locator("main canvas").first();

function addWindows({ world, screens }, state = "Started") {
  const credentials = { username: "isard", password: PASSWORD };
  const { id } = world.addDesktop({ name: NAME, state, viewers: ["browser_rdp"], credentials });
  return { id, guest: screens.rdp(NAME), screen: () => screens.demo(NAME) };
}

test.use({ simulatorOptions: { desktops: 0 } });

test("RDP draws, and has keys, the mouse, sound, resizing and the clipboard @both", async ({ openApp, simulator }) => {
  const { guest, screen } = addWindows(simulator, "Stopped");
  const { page, electron } = await openApp();
  const readClipboard = () =>
    electron?.evaluate(({ clipboard }) => clipboard.readText()) ?? page.evaluate(() => navigator.clipboard.readText());
  const copied = `Gal·la 🙂 ${"ç".repeat(9000)}`;
  await (electron?.evaluate(({ clipboard }, text) => clipboard.writeText(text), copied) ??
    page.evaluate((text) => navigator.clipboard.writeText(text), copied));
  await page.evaluate(() => {
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (...args) {
      window.playing = this.context;
      start.apply(this, args);
    };
  });
  await view(page);
  await connected(page);
  await expect(page.getByRole("textbox", { name: "The desktop's screen" })).toBeFocused();
  const colours = (element) =>
    new Set(new Uint32Array(element.getContext("2d").getImageData(300, 0, 1, 400).data.buffer)).size;
  await expect.poll(() => canvas(page).evaluate(colours)).toBeGreaterThan(10);

  await page.keyboard.type("Añç");
  const input = await page.context().newCDPSession(page);
  await input.send("Input.imeSetComposition", { text: "´", selectionStart: 1, selectionEnd: 1 });
  await input.send("Input.insertText", { text: "é" });
  await page.keyboard.press("Enter");
  await expect.poll(() => screen().typed).toBe("Añçé\n");
  await expect.poll(() => page.evaluate(() => window.playing?.state)).toBe("running");

  const { x, y } = await canvas(page).boundingBox();
  await page.mouse.click(Math.ceil(x) + 40, Math.ceil(y) + 30);
  await expect.poll(() => screen().pointer).toEqual({ x: 40, y: 30, buttons: 0 });

  await expect.poll(() => screen().clipboard).toBe(copied);
  guest.copy("de l'escriptori ñ");
  await expect.poll(readClipboard).toBe("de l'escriptori ñ");

  const { width } = guest.size;
  await page.locator("main").evaluate((main) => main.style.setProperty("margin-right", "100px"));
  await expect.poll(() => guest.size.width).toBe(width - 100);

  await page.keyboard.press("Shift+F12");
  await expect(page.getByRole("button", { name: "Full screen" })).toBeFocused();
  await expect.poll(() => screen().held.size).toBe(0);
  await page.getByRole("button", { name: "Ctrl+Alt+Del" }).click();
  await expect.poll(() => screen().keys.slice(-3)).toEqual([0xffe3, 0xffe9, 0xffff]);
});

test.describe("v3", () => {
  test.use({ simulatorOptions: { api: "v3", desktops: 0 } });

  test("the layout can be changed, and no secret reaches the page or the log", async ({
    openApp,
    simulator,
    computer,
  }) => {
    const { id, guest } = addWindows(simulator);
    const { page } = await openApp();
    let seen = "";
    page.on("websocket", (socket) =>
      socket.on("framereceived", ({ payload }) => {
        seen += payload;
      }),
    );
    await page.reload();
    await page.evaluate((desktopId) => location.assign(`#/rdp/${desktopId}`), id);
    await connected(page);
    await expectAccessible(page);
    await page.getByRole("combobox", { name: /Keyboard layout/ }).selectOption("Spanish and Catalan keyboard");
    await expect
      .poll(() => guest.connections.map((query) => query["server-layout"]))
      .toEqual(["en-us-qwerty", "es-es-qwerty"]);
    await connected(page);

    guest.abort("Disconnected by other connection.", 521);
    await expect(page.getByRole("alert")).toContainText("Another connection has taken over");
    guest.password = "changed";
    await page.getByRole("button", { name: "Reconnect" }).click();
    await expect(page.getByRole("alert")).toContainText("refused the sign-in");
    guest.hasGuacd = false;
    await page.getByRole("button", { name: "Reconnect" }).click();
    await expect(page.getByRole("alert")).toContainText("check its guacd service");
    simulator.screens.proxyRdp = async (_request, socket) => socket.end("HTTP/1.1 401 Unauthorized\r\n\r\n");
    await page.getByRole("button", { name: "Reconnect" }).click();
    await expect(page.getByRole("alert")).toContainText("HTTP 401");

    const log = () =>
      readdirSync(computer.home, { recursive: true })
        .filter((name) => name.endsWith(".log"))
        .map((name) => readFileSync(join(computer.home, name), "utf8"))
        .join("");
    await expect.poll(log).toContain("viewers.rdp failed with console-refused");
    expect(seen).toContain("image/png");
    for (const secret of [PASSWORD, guest.connections[0].session]) expect(seen + log()).not.toContain(secret);
  });
});

test("the console waits for the guest's address, and then for its RDP server @slow", async ({ openApp, simulator }) => {
  simulator.world.delays.address = Infinity;
  const { id, guest } = addWindows(simulator, "WaitingIP");
  guest.isListening = false;
  const { page } = await openApp();
  await page.clock.install();
  await page.evaluate((desktopId) => location.assign(`#/rdp/${desktopId}`), id);
  await expect(page.getByText("to get a network address")).toBeVisible();
  simulator.world.setState(NAME, "Started");
  await expect(page.getByText("Waiting for Remote Desktop to start")).toBeVisible();
  guest.isListening = true;
  await page.clock.fastForward(5000);
  await connected(page);
});
