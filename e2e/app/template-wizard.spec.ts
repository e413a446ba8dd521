import { spawn } from "node:child_process";
import { once } from "node:events";
import { test as base, expect, expectAccessible } from "../support/app";
import { CLI } from "../support/environment";
import { answer, goTo } from "../support/pages";
import { serveFedoraReleases } from "../support/releases";

const TOKEN = "a-token-for-tests";
const PASSWORD = `l'aula "és" #1`;

const test = base.extend({
  appEnv: async ({}, use) => {
    const releases = await serveFedoraReleases();
    await use(releases.env);
    releases.close();
  },
  seedServer: async ({ simulator, computer }, use) => {
    const args = [CLI, "serve", "--port", "0", "--public-url", "https://seeds.example.org", "--json"];
    const child = spawn(process.execPath, args, { env: { ...computer.env, ISARD_SEED_TOKEN: TOKEN } });
    const { url } = JSON.parse(await once(child.stdout, "data"));
    simulator.world.mediaCatalog.mapHost("seeds.example.org", Number(new URL(url).port));
    await use({ url });
    child.kill();
  },
});

const button = (page, name) => page.getByRole("main").getByRole("button", { name, exact: true });
const field = (page, name) => page.getByLabel(name, { exact: true });
const currentStep = (page) => page.locator("[aria-current=step]");

async function openWizard(page) {
  await goTo(page, "Templates");
  await button(page, "Build from an ISO").first().click();
}

test("goes from a seed form to a template, as a task that outlasts the page", async ({
  page,
  simulator,
  seedServer,
}) => {
  const { world } = simulator;
  world.delays.install = Infinity;
  world.addDesktop({ name: "taken" });
  await openWizard(page);
  await expect(page.getByRole("radio", { name: /Fedora Server/ })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press("Enter");

  await expect(field(page, "Who answers the installer?")).toBeFocused();
  await field(page, "Host name").fill("aula");
  await field(page, "User name").fill("root");
  await field(page, "Password").fill(PASSWORD);
  await field(page, "Seed server").fill(seedServer.url);
  await field(page, "Its token").fill(TOKEN);
  await expect(page.getByText(`The password goes to ${new URL(seedServer.url).host}`)).toBeVisible();
  await button(page, "Publish the seed").click();
  await expect(page.getByRole("alert")).toContainText('Linux keeps the name "root"');
  await expectAccessible(page);
  await field(page, "User name").fill("alumne");
  await button(page, "Publish the seed").click();

  await field(page, "Name").fill("taken");
  await button(page, "Build").click();
  await expect(page.getByRole("alert")).toContainText("already have a desktop");
  await expectAccessible(page);
  await field(page, "Name").fill("");
  await field(page, "Memory (GiB)").fill("6");
  await button(page, "Build").click();

  await expect(currentStep(page)).toContainText("Install");
  await expectAccessible(page);
  await goTo(page, "Desktops");
  await expect.poll(() => world.desktop("fedora-server-44").state).toBe("Started");
  world.hypervisor.halt(world.desktop("fedora-server-44").id);
  await expect(page.getByText('"fedora-server-44" is ready.').first()).toBeVisible();
  expect(world.template("fedora-server-44")).toMatchObject({
    credentials: { username: "alumne", password: PASSWORD },
    hardware: { memory: 6, isos: [] },
  });
  await page.goBack();
  await expect(page.getByRole("heading", { name: '"fedora-server-44" is ready' })).toBeVisible();
  await expectAccessible(page);
});

test("offers the screen of an installer that needs a person, and continues once cancelled", async ({
  page,
  simulator,
}) => {
  const { world } = simulator;
  await openWizard(page);
  await page.getByRole("radio", { name: /Fedora Workstation/ }).check();
  await button(page, "Next").click();
  await expect(page.getByText("follows no seed")).toBeVisible();
  await button(page, "Next").click();
  await page.getByRole("checkbox", { name: /Make the template/ }).uncheck();
  await button(page, "Build").click();

  await expect(page.getByText("somebody must answer the installer")).toBeVisible();
  await expect(button(page, "Open its screen")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Cancel").click();
  await expect(button(page, "Continue")).toBeVisible();
  await expectAccessible(page);

  await openWizard(page);
  await expect(page.getByText('"fedora-workstation-44" is not finished.')).toBeVisible();
  await button(page, "Show").click();
  await button(page, "Continue").click();
  await expect(page.getByRole("main").getByText("is installed on its screen and powered off")).toBeVisible();
  world.hypervisor.halt(world.desktop("fedora-workstation-44").id);
  await expect(page.getByRole("heading", { name: '"fedora-workstation-44" is ready' })).toBeVisible();
  expect(world.desktops.filter(({ name }) => name.startsWith("fedora-workstation"))).toMatchObject([
    { hardware: { bootOrder: ["disk"] } },
  ]);
  expect(world.templates.filter(({ name }) => name.startsWith("fedora-workstation"))).toEqual([]);
});

test("shows a failed download, and lets the build be abandoned", async ({ page }) => {
  await openWizard(page);
  await page.getByRole("radio", { name: /Another ISO/ }).check();
  await field(page, "Address of the ISO").fill("https://files.example.org/broken.iso");
  await button(page, "Next").click();
  await button(page, "Next").click();
  await button(page, "Build").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText('"broken"');
  await button(page, "Abandon").click();
  await answer(page, "Abandon");
  await expect(currentStep(page)).toContainText("System");
  await expect(page.getByText("is not finished")).toBeHidden();
});

test("keeps its draft, and leads back to it from a mistyped address", async ({ page }) => {
  const address = "https://files.example.org/broken.iso";
  await openWizard(page);
  await page.getByRole("radio", { name: /Another ISO/ }).check();
  await field(page, "Address of the ISO").fill(address);
  await button(page, "Next").click();
  await button(page, "Next").click();
  await field(page, "Name").fill("my-linux");
  await openWizard(page);
  await expect(field(page, "Name")).toHaveValue("my-linux");
  await button(page, "Build").click();
  await page.getByRole("main").getByRole("alert").waitFor();

  await goTo(page, "Templates");
  await expect(page.getByText('"my-linux" is not finished.')).toBeVisible();
  await button(page, "Show").click();
  await button(page, "Change the settings").click();
  await expect(field(page, "Address of the ISO")).toHaveValue(address);
  await expect(page.getByText("is not finished")).toBeHidden();
});
