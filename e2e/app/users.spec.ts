import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "../support/app";
import { answer, goTo, signIn } from "../support/pages";

test.use({ signedIn: false, simulatorOptions: { desktops: 0 } });

const row = (page, username) => page.getByRole("row", { name: new RegExp(` ${username} `) });
const csv = (text) => ({ name: "new.csv", mimeType: "text/csv", buffer: Buffer.from(text) });

async function openUsers(page, world) {
  world.addManager();
  world.addClass("1A", 200);
  world.addGroup({ name: "1B" });
  await signIn(page, "manager");
  await goTo(page, "Users");
}

async function fromRowMenu(page, username, item) {
  await page.getByRole("button", { name: `More actions for ${username}`, exact: true }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

test("a manager imports a spreadsheet, and prints its slips", async ({ simulator: { world }, page, computer }) => {
  await openUsers(page, world);
  await page.getByRole("button", { name: "Import…" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.locator("input[type=file]").setInputFiles(csv("Nom;Cognoms;Grup\nGal·la;D'Amico;2A\nPau;Roca;\n"));
  await expect(dialog).toContainText("New group: 2A.");
  await expect(dialog).toContainText("Line 3: The group is missing.");
  await dialog.getByLabel("Folder for the password sheet").fill(computer.home);
  await answer(page, "Create the groups and import");
  await expect(dialog).toContainText("Created 1 user");
  await expectAccessible(page);

  const { password } = world.user("galla.damico");
  expect(readFileSync(join(computer.home, "new-passwords.csv"), "utf8")).toContain(password);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText(password)).toBeVisible();
  await expect(page.locator("main")).toBeHidden();
});

test("a manager finds, edits, resets, disables and deletes users", { tag: "@slow" }, async ({
  simulator: { world },
  page,
}) => {
  await openUsers(page, world);
  await expect(row(page, "student01")).toBeVisible();
  expect(await page.getByRole("row").count()).toBeLessThan(40);
  await expectAccessible(page);
  await page.getByRole("button", { name: "More actions for manager" }).click();
  await expect(page.getByRole("menuitem")).toHaveText(["Edit…"]);
  await page.keyboard.press("Escape");

  await page.getByRole("searchbox").fill("student199");
  await fromRowMenu(page, "student199", "Edit");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Group", { exact: true }).selectOption("1B");
  await expectAccessible(page);
  await answer(page, "Add it as secondary instead");
  await answer(page, "Save");
  await expect(row(page, "student199")).toContainText("1A + 1B");

  await fromRowMenu(page, "student199", "Reset the password");
  await answer(page, "Reset");
  await expect(dialog.locator("code")).toBeVisible();
  await expect(dialog.locator("code")).toHaveText(world.user("student199").password);
  await answer(page, "Close");

  await page.getByRole("searchbox").fill("student19");
  await expect(page.getByText("11 of 202 users")).toBeVisible();
  await page.getByRole("checkbox", { name: "Select all" }).check();
  const bar = page.getByRole("group", { name: "Selection" });
  await bar.getByRole("button", { name: "Change groups" }).click();
  await dialog.getByLabel("Group", { exact: true }).selectOption("1B");
  await answer(page, "Save");
  await expect(row(page, "student190")).toContainText("1A + 1B");
  await bar.getByRole("button", { name: "Disable" }).click();
  await answer(page, "Disable");
  await expect(row(page, "student190")).toContainText("Disabled");
  await bar.getByRole("button", { name: "Delete" }).click();
  await answer(page, "Delete");
  await page.getByRole("button", { name: "Show all users" }).click();
  await expect(page.getByText("191 users")).toBeVisible();

  await page.getByRole("button", { name: "New user" }).click();
  await dialog.getByLabel("User name").fill("aina");
  await dialog.getByLabel("Name", { exact: true }).fill("Aina Vidal");
  await dialog.getByLabel("Group", { exact: true }).selectOption("1B");
  await answer(page, "Create");
  await expect(dialog.locator("code")).toBeVisible();
  await expect(dialog.locator("code")).toHaveText(world.user("aina").password);
});
