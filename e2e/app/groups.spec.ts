import { expect, expectAccessible, test } from "../support/app";
import { answer, goTo, signIn, toasts } from "../support/pages";

test.use({ simulatorOptions: { desktops: undefined }, signedIn: false });

const row = (page, name) => page.getByRole("row").filter({ hasText: name });
const dialog = (page) => page.getByRole("dialog");

async function choose(page, name, action) {
  await page.getByRole("button", { name: `More actions for ${name}` }).click();
  await page.getByRole("menuitem", { name: action }).click();
}

test("a manager makes a group's code and quota, disables it and deletes it", { tag: "@slow" }, async ({
  page,
  simulator: { world },
}) => {
  const group = () => world.groups.find(({ name }) => name === "SMX 1A");
  await signIn(page, "manager");
  await goTo(page, "Groups");
  await page.getByRole("button", { name: "New group" }).click();
  await dialog(page).getByLabel("Name").fill("Aula d'informàtica");
  await answer(page, "Create");
  await expect(row(page, "Aula d'informàtica")).toBeVisible();
  await expectAccessible(page);

  await choose(page, "SMX 1A", "Registration codes");
  await row(dialog(page), "Student").getByRole("button", { name: "Make a code" }).click();
  await expect(dialog(page).locator("code")).toHaveText(/^\w{6}$/);
  await expect(dialog(page).locator("code")).toHaveText(group().codes.user);
  await expectAccessible(page);
  await answer(page, "Close");

  await choose(page, "SMX 1A", "Quota of each member");
  await dialog(page)
    .getByRole("checkbox", { name: /Set figures/ })
    .check();
  await dialog(page).getByLabel("Desktops", { exact: true }).fill("3");
  await expect(dialog(page)).toContainText("12 members have one");
  await expectAccessible(page);
  await answer(page, "Save");
  await expect(dialog(page)).toBeHidden();
  expect(group().quota.desktops).toBe(3);

  await choose(page, "SMX 1A", "Disable all its users");
  await answer(page, "Disable");
  await expect(row(page, "SMX 1A")).toContainText("12 disabled");

  await choose(page, "SMX 1A", "Delete");
  await expect(dialog(page)).toContainText('12 users: "student01"');
  await answer(page, "Delete");
  await expect.poll(group).toBeUndefined();
  await expect(row(page, "Aula d'informàtica")).toBeVisible();
  await expect(row(page, "SMX 1A")).toBeHidden();
});

test("a manager cleans up among thousands of desktops, and transfers a leaver's work", { tag: "@slow" }, async ({
  page,
  simulator: { world },
}) => {
  const userId = world.user("student20").id;
  for (let n = 0; n < 5000; n++) world.addDesktop({ name: `filler-${n}`, userId, usedBytes: 1e6 });
  const lastYear = Date.now() / 1000 - 200 * 86_400;
  for (const name of ["old-1", "old-2"]) world.addDesktop({ name, userId, accessed: lastYear, usedBytes: 1e11 });
  await signIn(page, "manager");
  await goTo(page, "Category");
  await expect(page.getByRole("row").nth(1)).toContainText("old-1");
  expect(await page.getByRole("row").count()).toBeLessThan(40);
  await expectAccessible(page);

  world.setGuest("Web server", { obeysShutdown: false });
  for (const [button, state] of [
    ["Stop…", "Shutting-down"],
    ["Force stop…", "Stopped"],
  ]) {
    await page.getByRole("checkbox", { name: "Select Web server" }).check();
    await page.getByRole("button", { name: button, exact: true }).click();
    await answer(page, "Stop");
    await expect(page.getByRole("checkbox", { name: "Select Web server" })).not.toBeChecked();
    await expect.poll(() => world.desktop("Web server").state).toBe(state);
  }

  // A selected desktop that the filter hides is not deleted.
  await page.getByRole("checkbox", { name: "Select all" }).check();
  await page.getByLabel("Last used").selectOption("Unused for 180 days");
  await expect(page.getByText("2 selected, 200 GB")).toBeVisible();
  const before = world.desktops.size;
  await page.getByRole("button", { name: "Delete…" }).click();
  await answer(page, "Delete");
  await expect(page.getByText("Nothing matches")).toBeVisible();
  expect(world.desktops.size).toBe(before - 2);

  await page.getByRole("button", { name: "Transfer a teacher's work" }).click();
  await dialog(page).getByLabel("Present owner").selectOption("Jordi Camps (jordi)");
  await dialog(page).getByLabel("New owner").selectOption("Marta Puig (teacher)");
  await expectAccessible(page);
  await answer(page, "Continue");
  await answer(page, "Transfer");
  await expect(toasts(page).filter({ hasText: "3 items are transferred" })).toBeVisible();
  expect(world.template("Windows 11")).toMatchObject({ userId: world.teacher.id, allowed: { groups: [] } });
});
