import { expect, expectAccessible, test } from "../support/app";
import { goTo } from "../support/pages";

// The demo school, with its colleagues, groups and media.
test.use({ simulatorOptions: { desktops: undefined } });

const row = (page, name) => page.getByRole("row").filter({ hasText: name });
const dialog = (page) => page.getByRole("dialog");

async function choose(page, name, action) {
  await page.getByRole("button", { name: `More actions for ${name}` }).click();
  await page.getByRole("menuitem", { name: action }).click();
}

test("a teacher makes a template of a desktop, edits it and deletes it", async ({
  page,
  simulator: { world, url },
}) => {
  await goTo(page, "Templates");
  await expect(row(page, "Windows 11")).toContainText("Jordi Camps");
  await expectAccessible(page);

  await page.getByRole("button", { name: "New template" }).click();
  await dialog(page).getByRole("combobox").selectOption("Office");
  await dialog(page).getByLabel("Name").fill("Fedora Server");
  await dialog(page).getByRole("button", { name: "Make the template" }).click();
  await expect(dialog(page).getByRole("alert")).toContainText("already exists");
  await expectAccessible(page);
  await dialog(page).getByLabel("Name").fill("<b>Office</b> & més");
  await page.keyboard.press("Enter");
  await expect(row(page, "<b>Office</b> & més")).toContainText("Ready");

  await choose(page, "<b>Office</b> & més", "Edit…");
  await dialog(page).getByLabel("Name").fill("Office image");
  await dialog(page).getByRole("spinbutton").first().fill("3");
  await dialog(page).getByRole("checkbox").uncheck();
  await expect(dialog(page)).toContainText("delete the temporary desktops");
  await dialog(page).getByRole("button", { name: "Save" }).click();
  await expect(row(page, "Office image")).toContainText("Disabled");
  expect(world.template("Office image")).toMatchObject({ enabled: false, hardware: { vcpus: 3, memory: 8 } });

  await choose(page, "Office image", "Delete…");
  await expect(dialog(page)).toContainText(new URL(url).host);
  await expect(dialog(page)).toContainText('deleted too (1): "Office"');
  await dialog(page).getByRole("button").last().click();
  await expect(page.getByRole("table")).toBeVisible();
  await expect(row(page, "Office image")).toHaveCount(0);
});

test("a template is shared with a group, and taking it out again shares it with nobody", async ({
  page,
  simulator,
}) => {
  const { world } = simulator;
  world.addTemplate({ name: "Exam image" });
  const { group } = world.addClass("Química 2B", 0);
  await goTo(page, "Templates");
  await choose(page, "Exam image", "Share…");
  await dialog(page).getByLabel("Who may use it").selectOption("Chosen groups and people");
  await dialog(page).getByRole("searchbox").fill("quimica");
  await dialog(page).getByRole("checkbox").check();
  await expectAccessible(page);
  await dialog(page).getByRole("button", { name: "Save" }).click();
  await expect(dialog(page)).toHaveCount(0);
  expect(world.template("Exam image").allowed).toMatchObject({ groups: [group.id], users: false });

  await choose(page, "Exam image", "Share…");
  await dialog(page).getByRole("button", { name: "Remove Química 2B" }).click();
  await dialog(page).getByRole("button", { name: "Save" }).click();
  await expect.poll(() => world.template("Exam image").allowed).toMatchObject({ groups: false, users: false });
});

test("media is added with live progress, which outlasts navigation", async ({ page, simulator: { world } }) => {
  world.delays.download = Infinity;
  await goTo(page, "Media");
  await page.getByRole("button", { name: "Add media" }).click();
  await dialog(page).getByLabel("Address").fill("https://example.org/missing.iso");
  await page.keyboard.press("Enter");
  await expect(dialog(page).getByRole("alert")).toContainText("cannot download");
  await dialog(page).getByLabel("Address").fill("https://example.org/isos/alpine-3.22.iso");
  await expect(dialog(page).getByLabel("Name")).toHaveValue("alpine-3.22");
  await page.keyboard.press("Enter");
  await expect(row(page, "alpine-3.22").getByRole("progressbar")).toBeVisible();

  const { id } = world.media.find(({ name }) => name === "alpine-3.22");
  world.media.update(id, { state: "Downloading", percent: 40 });
  await expect(row(page, "alpine-3.22")).toContainText("40%");
  await expectAccessible(page);
  await goTo(page, "Templates");
  world.media.update(id, { state: "Downloaded", percent: 100 });
  await expect(page.getByText('"alpine-3.22" is downloaded').first()).toBeVisible();
});

test("deleting media names the desktops that it powers off, and Cancel deletes nothing", async ({
  page,
  simulator,
}) => {
  const { world } = simulator;
  const { id } = world.addMedia({ name: "Rescue disk" });
  world.addDesktop({ name: "Half installed", state: "Started", hardware: { isos: [id] } });
  await goTo(page, "Media");
  await page.getByRole("button", { name: "Delete Rescue disk" }).click();
  await expect(dialog(page)).toContainText('power off "Half installed"');
  await dialog(page).getByRole("button").first().click();
  await expect(page.getByRole("button", { name: "Delete Rescue disk" })).not.toHaveAttribute("aria-busy");
  expect(world.desktop("Half installed").state).toBe("Started");

  await page.getByRole("button", { name: "Delete Rescue disk" }).click();
  await dialog(page).getByRole("button").last().click();
  await expect(page.getByRole("table")).toBeVisible();
  await expect(row(page, "Rescue disk")).toHaveCount(0);
});
