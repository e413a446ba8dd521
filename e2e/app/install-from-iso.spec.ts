import { expect, expectAccessible, test } from "../support/app";
import { answer, fromMenu, goTo } from "../support/pages";

test.use({ simulatorOptions: { desktops: 0 } });

test("an ISO is shared, booted and detached, and the disk grown @slow", async ({ simulator, openApp }) => {
  const { world } = simulator;
  const iso = world.addMedia({ name: "debian-13", description: "Debian's network installer" });
  world.addMedia({ name: "ubuntu-24.04" });
  const { page } = await openApp();
  const dialog = page.getByRole("dialog");

  await goTo(page, "Media");
  await page.getByRole("button", { name: "Share debian-13" }).click();
  await dialog.getByLabel("Who may use it").selectOption("Everybody at my school");
  await answer(page, "Save");
  await expect(dialog).toBeHidden();
  expect(world.media.get(iso.id).allowed.groups).toEqual([]);

  await page
    .getByRole("row", { name: /debian-13/ })
    .getByRole("button", { name: /desktop/ })
    .click();
  await dialog.getByLabel("Name", { exact: true }).fill("my-debian");
  await dialog.getByLabel("Disk (GiB)").fill("20");
  await expectAccessible(page);
  await answer(page, "Create");
  const details = page.getByRole("complementary", { name: "Details of my-debian" });
  await expect(details).toContainText("20 GiB");
  expect(world.desktop("my-debian").hardware).toMatchObject({ isos: [iso.id], bootOrder: ["iso"] });

  await fromMenu(page, "my-debian", "Edit");
  await dialog.getByRole("checkbox", { name: "debian-13" }).uncheck();
  await expect(dialog.getByLabel("Boots from")).toHaveValue("disk");
  await dialog.getByLabel("Disk (GiB)").fill("30");
  await expect(dialog).toContainText("extend the partition");
  await dialog.getByText("More hardware and viewers").click();
  await dialog.getByLabel("Video").selectOption("VGA");
  await dialog.getByRole("checkbox", { name: "RDP", exact: true }).check();
  await expectAccessible(page);
  await answer(page, "Save");
  await expect(details).toContainText("30 GiB");
  await expect(dialog).toBeHidden();
  expect(world.desktop("my-debian")).toMatchObject({
    hardware: { isos: [], bootOrder: ["disk"], videos: ["vga"] },
    viewers: ["file_spice", "browser_vnc", "file_rdpgw"],
  });
});
