import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "../support/app";
import { answer, goTo } from "../support/pages";

test.use({ simulatorOptions: { desktops: 0 } });

const FILE = `name: Networks
students: { groups: [SMX] }
machines:
  router: { template: Fedora Server, memory: 1, networks: [personal, default] }
`;

test("a teacher opens a lab file, adds a machine, saves the file, and later edits the class", async ({
  simulator,
  openApp,
}) => {
  const { world } = simulator;
  world.addClass("SMX", 1);
  const { page, electron } = await openApp();
  const machine = (number) => page.getByRole("group", { name: `Machine ${number}` });
  const open = (text) =>
    page
      .getByLabel("Open a lab file")
      .setInputFiles({ name: "lab.yaml", mimeType: "text/yaml", buffer: Buffer.from(text) });
  await goTo(page, "Classes");
  await page.getByRole("button", { name: "New class" }).click();
  await open(FILE.replace("personal", "lan"));
  await expect(page.getByText("lab.yaml:4")).toContainText("lan");
  await open(FILE);
  await expect(machine(1).getByRole("checkbox", { name: "Default (card 2)" })).toBeChecked();

  await page.getByRole("button", { name: "Add a machine" }).click();
  await machine(2).getByLabel("Machine name").fill("server");
  await machine(2).getByLabel("Template").selectOption("Fedora Server");
  await machine(2).getByRole("checkbox", { name: "Personal" }).check();
  await expectAccessible(page);
  if (!electron) {
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "Save as a lab file" }).click();
    expect(readFileSync(await (await download).path(), "utf8")).toMatch(
      /groups: \[SMX\].*server:\n {4}template: Fedora Server/s,
    );
  }
  await answer(page, "Create");
  await expect(page.getByRole("heading", { name: "Networks" })).toBeVisible();
  await expect.poll(() => world.desktops.filter(({ state }) => state === "Stopped").length).toBe(4);
  expect(world.desktop("server @ Networks").hardware.interfaces.at(-1)).toBe("personal");

  world.setState(world.desktop("router @ Networks").id, "Started");
  await page.getByRole("button", { name: "More actions for Networks" }).click();
  await page.getByRole("menuitem", { name: "Edit the class" }).click();
  await machine(1).getByLabel("Memory").fill("3");
  await page.getByRole("checkbox", { name: "Students may reset" }).check();
  await answer(page, "Save");
  const question = page.getByRole("dialog", { name: /Make these changes/ });
  await expect(question).toContainText("Shut down 1 running desktop");
  await question.getByRole("button", { name: "Make the changes" }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0, { timeout: 60_000 });
  expect(world.desktop("router @ Networks")).toMatchObject({ state: "Stopped", hardware: { memory: 3 } });
  expect(world.deployments.all()[0].permissions).toEqual(["recreate"]);
});
