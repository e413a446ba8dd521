import { expect, expectAccessible, test } from "../support/app";

// On 16 the page joins the live lists of three deployments.
test.use({ simulatorOptions: { api: "v3", desktops: 0 } });

test("a teacher acts on a column, a row and a cell, and watches one machine", async ({ simulator, openApp }) => {
  const { world } = simulator;
  const allowed = { groups: [world.addClass("SMX 1A", 2).group.id] };
  world.addLab({ name: "Networks", machines: ["router", "server", "client"], allowed });
  const { page } = await openApp();
  await page.getByRole("link", { name: "Classes" }).click();
  await page.getByRole("link", { name: "Networks" }).click();
  const choose = async (subject, item) => {
    await page.getByRole("button", { name: `More actions for ${subject}`, exact: true }).click();
    await page.getByRole("menuitem", { name: item, exact: true }).click();
  };
  const started = () =>
    world.desktops
      .filter(({ state }) => state === "Started")
      .map(({ userId, name }) => `${world.user(userId).name} ${name.split(" ")[0]}`)
      .sort();

  await expect(page.getByRole("row")).toHaveCount(4);
  await choose("router", "Start");
  await expect(page.getByText("3 of 9 running")).toBeVisible();
  await choose("Aina Vidal (student01)", "Start");
  await expect(page.getByText("5 of 9 running")).toBeVisible();
  await choose("Aina Vidal (student01) · server", "Stop");
  await expect
    .poll(started)
    .toEqual(["Aina Vidal client", "Aina Vidal router", "Biel Roca router", "Marta Puig router"]);

  await page.getByRole("checkbox", { name: "Select client" }).check();
  await expect(page.getByText("2 selected")).toBeVisible();
  await expectAccessible(page);
  await choose("server", "Reset to the template…");
  await expect(page.getByRole("dialog")).toContainText("Reset 2 desktops");
  await page.getByRole("dialog").getByRole("button", { name: "Cancel" }).click();

  await page.getByRole("radio", { name: "Screens" }).click();
  const tiles = page.getByRole("list", { name: "Screens" }).getByRole("listitem");
  await expect(tiles).toHaveCount(9);
  await page.getByRole("radio", { name: "client" }).click();
  await expect(tiles).toHaveText([/client/, /client/, /client/]);
});
