import { expect, test } from "../support/app";

test.use({ simulatorOptions: { desktops: 1 } });

test("the forms for a desktop and a class follow the chosen template's hardware", async ({ simulator, openApp }) => {
  const { world } = simulator;
  const hardware = { vcpus: 4, memory: 8, diskBus: "sata", interfaces: ["private1"] };
  world.addTemplate({ name: "Windows 11", hardware });
  world.addTemplate({ name: "Router", hardware: { vcpus: 1, memory: 0.5 } });
  const { page } = await openApp();
  const dialog = page.getByRole("dialog");
  const processors = dialog.getByLabel("Processors");

  await page.getByRole("button", { name: "New desktop" }).click();
  await dialog.getByRole("radio", { name: /Router/ }).check();
  await expect(processors).toHaveValue("1");
  await processors.fill("3");
  await dialog.getByRole("radio", { name: /Windows 11/ }).check();
  await expect(processors).toHaveValue("4");
  await expect(dialog).toContainText("Private 1, Wireguard VPN");
  await dialog.getByRole("button", { name: "Create" }).click();
  await expect(dialog).toBeHidden();
  expect(world.desktop("Windows 11").hardware).toMatchObject({ ...hardware, interfaces: ["private1", "wireguard"] });

  await page.getByRole("link", { name: "Classes" }).click();
  await page.getByRole("button", { name: "New class" }).click();
  await dialog.getByLabel("Template").selectOption("Router");
  await processors.fill("3");
  await dialog.getByLabel("Template").selectOption("Windows 11");
  await expect(processors).toHaveValue("4");
});
