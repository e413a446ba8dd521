import { expect, expectAccessible, test } from "../support/app";

test.use({ simulatorOptions: { desktops: 0 } });

test("a teacher makes a class from pasted rows and a file, and opens a student's files", async ({
  simulator,
  openApp,
}) => {
  const [first, second] = simulator.world.addClass("SMX 1A", 3).students;
  const { page } = await openApp();
  await page.getByRole("link", { name: "Classes" }).click();
  await page.getByRole("button", { name: "New class" }).click();
  await page.getByLabel("Name", { exact: true }).fill("Networks");
  await page.getByLabel("Template").selectOption("Fedora Server");
  await page.getByRole("button", { name: "From a spreadsheet" }).click();
  const chosen = page.getByRole("list", { name: "Chosen" }).getByRole("listitem");

  await page.getByLabel("Paste a list").fill(first.name);
  await page.getByRole("button", { name: "Add the list" }).click();
  await expect(chosen).toHaveText([first.name]);
  const buffer = Buffer.from(`Usuari;Nota\n${second.username};7\nnobody;5\n`);
  await page.getByLabel("Spreadsheet file").setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer });
  await expect(page.getByText('Line 3: "nobody" matches nobody.')).toBeVisible();
  await expect(chosen).toHaveText([first.name]);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Add the one who matched" }).click();
  await expect(chosen).toHaveText([first.name, second.name]);
  await page.getByRole("button", { name: "Create" }).click();

  await expect(page.getByRole("row").filter({ hasText: "Stopped" })).toHaveCount(3);
  await page.getByRole("button", { name: `More actions for ${second.name}` }).click();
  await page.getByRole("menuitem", { name: "Files" }).click();
  await expect(page.getByText("Connected", { exact: true })).toBeVisible();
  await expect(page.getByRole("button", { name: "Files", exact: true })).toHaveAttribute("aria-pressed", "true");
  const started = simulator.world.desktops.all().filter(({ state }) => state === "Started");
  expect(started.map(({ userId }) => userId)).toEqual([second.id]);
});
