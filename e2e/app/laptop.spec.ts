import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "../support/app";
import { goTo, signIn } from "../support/pages";

/** A 1366×768 screen, less the taskbar and the browser's bars. */
const viewport = { width: 1366, height: 600 };
const NAME = "Servidor web de pràctiques";
const button = (page, name) => page.getByRole("button", { name, exact: true });

test.use({ simulatorOptions: { desktops: 0 }, appEnv: { PATH: "" } });
test.beforeEach(({ simulator }) => void simulator.world.addDesktop({ name: NAME }));

test("toasts leave the file pane clear and time out after one is closed, and eight tabs are readable", async ({
  openApp,
  computer,
  simulator,
}) => {
  const { page } = await openApp({ viewport });
  const toasts = page.locator("[aria-label^=Notifications] li");
  await page.clock.install();
  await button(page, "Terminal").click();
  await expect(page.getByText("Connected", { exact: true })).toBeVisible();

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["hola"], "dropped.txt"));
    return transfer;
  });
  await page.locator(".xterm").dispatchEvent("drop", { dataTransfer });
  const pane = page.getByRole("complementary");
  await expect(pane.getByRole("list")).toContainText("dropped.txt");
  await toasts.first().hover();
  const [above, below] = [await pane.boundingBox(), await toasts.first().boundingBox()];
  expect(above.y + above.height).toBeLessThanOrEqual(below.y + 1);
  await toasts.first().getByRole("button", { name: "Close" }).click();

  mkdirSync(join(computer.home, "uf1"));
  writeFileSync(join(computer.home, "uf1", "a.txt"), "a");
  await button(page, "Folder actions").click();
  const choosing = page.waitForEvent("filechooser");
  await page.getByRole("menuitem", { name: "Upload a folder" }).click();
  await (await choosing).setFiles(join(computer.home, "uf1"));
  await expect(pane.getByRole("list")).toContainText("uf1");
  expect(simulator.bastion.guests.demo(NAME).files.find("/home/isard/uf1/a.txt")).toBeTruthy();
  await pane.getByRole("textbox", { name: "Folder" }).fill('"/home/isard/uf1"');
  await page.keyboard.press("Enter");
  await expect(pane).toContainText("a.txt");
  await page.clock.fastForward(21_000);
  await expect(toasts).toHaveCount(0);

  for (let count = 1; count < 8; count++) await button(page, "Open another terminal").click();
  const titles = page.getByRole("navigation", { name: "Open tabs" }).getByTitle(NAME);
  await expect(titles).toHaveCount(8);
  for (const title of await titles.all()) {
    await expect(title).toBeInViewport({ ratio: 1 });
    expect(await title.evaluate((span) => span.scrollWidth <= span.clientWidth)).toBe(true);
  }
});

test("the console gets keys after a toolbar click, keeps none held, and locks the keyboard in full screen", async ({
  openApp,
  simulator,
}) => {
  const { page } = await openApp({ viewport });
  await page.evaluate(() => {
    navigator.keyboard.lock = async () => document.body.setAttribute("data-locked", "yes");
  });
  await button(page, "View").click();
  await expect(page.getByText("Connected", { exact: true })).toBeVisible();
  const screen = simulator.screens.demo(NAME);
  await page.getByRole("radio", { name: "Actual size" }).click();
  await page.keyboard.type("hola");
  await expect.poll(() => screen.typed).toBe("hola");

  await page.keyboard.down("Shift");
  await expect.poll(() => screen.held.size).toBe(1);
  await page.keyboard.press("F12");
  await page.keyboard.up("Shift");
  await expect.poll(() => screen.held.size).toBe(0);
  await page.keyboard.press("Enter");
  await expect(page.locator("body")).toHaveAttribute("data-locked", "yes");
  await expect(button(page, "Leave full screen")).toBeVisible();
});

test("media's suggested name is decoded, and unticking the VPN warns about RDP", async ({ openApp, simulator }) => {
  const { id, hardware } = simulator.world.desktop(NAME);
  const changes = {
    viewers: ["browser_vnc", "file_rdpgw"],
    hardware: { ...hardware, interfaces: ["default", "wireguard"] },
  };
  simulator.world.desktops.update(id, changes);
  const { page } = await openApp({ viewport });
  await page.getByRole("button", { name: /^More actions/ }).click();
  await expect(page.getByRole("menuitem", { name: "Delete" })).toBeInViewport();
  await page.getByRole("menuitem", { name: "Edit" }).click();
  await page.getByRole("checkbox", { name: /VPN/ }).uncheck();
  await expect(page.getByText("this desktop loses RDP")).toBeInViewport();
  await button(page, "Cancel").click();

  await goTo(page, "Media");
  await page.getByRole("button", { name: /^Add/ }).first().click();
  await page.getByLabel("Address").fill("https://localhost/My%20Linux%20Disc.iso");
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue("My Linux Disc");
});

test.describe("signed out", () => {
  test.use({ signedIn: false });

  test("the wrong-password warning is in view", async ({ openApp }) => {
    const { page } = await openApp({ viewport });
    await signIn(page, "teacher", "wrong");
    await expect(page.getByRole("alert")).toContainText("lock the account");
    await expect(page.getByRole("alert")).toBeInViewport({ ratio: 0.99 });
  });
});
