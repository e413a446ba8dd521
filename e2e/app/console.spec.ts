import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "../support/app";
import { answer, card, fromMenu } from "../support/pages";
import { lacksQemu, startQemu } from "../support/qemu";

// With no programs on PATH, this is a computer without virt-viewer.
test.use({ simulatorOptions: { desktops: 1 }, appEnv: { PATH: "" } });

const NAME = "desktop-001";
const connected = (page) => expect(page.getByText("Connected", { exact: true })).toBeVisible();
const view = (page) => card(page, NAME).getByRole("button", { name: "View" }).click();
const picture = (page) => page.locator("main canvas").evaluate((canvas) => canvas.toDataURL());
const colours = (page) =>
  page.locator("main canvas").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width || 1, canvas.height || 1);
    return new Set(new Uint32Array(data.buffer)).size;
  });

for (const api of ["v3", "v4"]) {
  test.describe(api, () => {
    test.use({ simulatorOptions: { api, desktops: 1 } });

    test("one click starts a desktop and shows its screen, which takes keys @both", async ({ page, simulator }) => {
      simulator.world.delays.address = Infinity;
      await view(page);
      await connected(page);
      await expect(page.locator("main canvas")).toBeFocused();
      await page.keyboard.type("hola");
      await expect.poll(() => simulator.screens.demo(NAME).typed).toBe("hola");
      if (api === "v4") await expectAccessible(page);

      await page.keyboard.press("Shift+F12");
      await expect(page.getByRole("button", { name: "Full screen" })).toBeFocused();
      await page.keyboard.press("Enter");
      await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
    });
  });
}

test("a real QEMU's screen is shown, scaled, and answers to keys", async ({ page, simulator }) => {
  test.skip(lacksQemu(), "Needs QEMU");
  // The boot menu waits for Escape, so the picture stands still until a key arrives.
  const qemu = await startQemu(simulator, { args: ["-boot", "menu=on,splash-time=65535"] });
  const screenText = async () => {
    const dump = await qemu.command("human-monitor-command", { "command-line": "xp /1200hx 0xb8000" });
    return [...dump.matchAll(/ 0x..(..)/g)].map(([, code]) => String.fromCharCode(Number.parseInt(code, 16))).join("");
  };
  try {
    await view(page);
    await connected(page);
    await expect.poll(() => colours(page)).toBeGreaterThan(1);
    const width = async () => (await page.locator("main canvas").boundingBox()).width;
    await expect.poll(width).toBeGreaterThan(720);
    await page.getByRole("radio", { name: "Actual size" }).click();
    await expect.poll(width).toBe(720);

    await page.getByRole("button", { name: "Ctrl+Alt+Del" }).click();
    await expect.poll(() => qemu.events.some(({ event }) => event === "RESET")).toBe(true);
    await expect.poll(screenText).toContain("Press ESC");
    const before = await picture(page);
    await expect(async () => {
      await page.keyboard.press("Escape");
      expect(await screenText()).toMatch(/Select boot device/);
    }).toPass();
    await expect.poll(() => picture(page)).not.toBe(before);
  } finally {
    await qemu.close();
  }
});

test("a desktop that stops is not started again unasked", async ({ page, simulator }) => {
  await view(page);
  await connected(page);
  simulator.world.setState(NAME, "Stopped");
  await expect(page.getByText("This desktop is not running")).toBeVisible();
  expect(simulator.requests.filter(({ path }) => path.endsWith("/start"))).toHaveLength(1);
  await page.getByRole("button", { name: "Start it" }).click();
  await connected(page);
});

test("only a desktop's own viewers are offered, and the console stands in for virt-viewer", async ({ page }) => {
  await card(page, NAME)
    .getByRole("button", { name: /More actions/ })
    .click();
  await expect(page.getByRole("menuitem", { name: /^View/ })).toHaveText([/SPICE/, /built-in console/]);
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await fromMenu(page, NAME, /SPICE/);
  await expect(page.getByRole("dialog")).toContainText("virt-viewer is not installed");
  await answer(page, "Open the console");
  await connected(page);
});

test.describe("with virt-viewer", () => {
  test.skip(process.platform === "win32", "Its stand-in is a shell script");

  test("View hands it the desktop's file, and remembers a choice of the console", async ({ computer, openApp }) => {
    const opened = join(computer.home, "opened");
    writeFileSync(
      join(computer.home, "remote-viewer"),
      `#!/bin/sh\nfor last; do :; done\n/bin/cat "$last" >>"${opened}"\necho "main channel: opened"`,
      { mode: 0o755 },
    );
    Object.assign(computer.env, { PATH: computer.home, DISPLAY: ":nowhere" });
    const { page } = await openApp();
    const files = () => (existsSync(opened) ? readFileSync(opened, "utf8").match(/type=spice/g) : []) ?? [];
    await view(page);
    await expect.poll(files).toHaveLength(1);

    await fromMenu(page, NAME, /built-in console/);
    await connected(page);
    await page.reload();
    await view(page);
    await connected(page);
    expect(files()).toHaveLength(1);
  });
});

test("the address that `isard view --viewer vnc` opens leads to the console", async ({ page, simulator }) => {
  simulator.world.setState(NAME, "Started");
  await page.evaluate((id) => location.assign(`#/console/${id}`), simulator.world.desktop(NAME).id);
  await connected(page);
  await expect(page.getByRole("navigation", { name: "Open tabs" })).toContainText(NAME);
});
