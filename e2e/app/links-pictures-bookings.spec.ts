import { expect, expectAccessible, test } from "../support/app";
import { answer, card, fromMenu, goTo, toasts } from "../support/pages";

const GIF = "R0lGODlhAQABAIAAAP8AAP///yH5BAEAAAEALAAAAAABAAEAAAICRAEAOw==";
const dialog = (page) => page.getByRole("dialog");

async function choose(page, name, action) {
  await page.getByRole("button", { name: `More actions for ${name}` }).click();
  await page.getByRole("menuitem", { name: action }).click();
}

// The demo school, which has a desktop with a GPU, templates and a class.
test.use({ simulatorOptions: { desktops: undefined } });

test("a direct link is made, renewed and turned off @slow", async ({ page, simulator: { world } }) => {
  const token = () => world.desktop("Databases").directToken;
  await fromMenu(page, "Databases", "Direct link");
  await expect(dialog(page)).toContainText("without signing in");
  await page.getByRole("switch").click();
  const field = page.getByRole("textbox", { name: "Direct link" });
  await expect(field).toHaveValue(/\/vw\//);
  await expectAccessible(page);
  const first = token();
  await answer(page, "Make a new link…");
  await answer(page, "Renew");
  await expect(field).not.toHaveValue(new RegExp(first));
  await page.getByRole("switch").click();
  await expect.poll(token).toBeNull();
});

test("a card shows the picture that was chosen or uploaded @slow", async ({ page, simulator: { world } }) => {
  await fromMenu(page, "Databases", "Change the picture");
  await expect(dialog(page).locator("img")).toHaveCount(48);
  const option = page.getByRole("radio", { checked: false }).first();
  await option.click();
  await expectAccessible(page);
  await answer(page, "Save");
  await expect.poll(() => world.desktop("Databases")).toMatchObject({ state: "Stopped", picture: { type: "stock" } });

  await fromMenu(page, "Office", "Change the picture");
  await dialog(page)
    .locator("input[type=file]")
    .setInputFiles({ name: "dot.gif", mimeType: "image/gif", buffer: Buffer.from(GIF, "base64") });
  await answer(page, "Save");
  await expect(card(page, "Office").locator("img")).toHaveAttribute("src", `data:image/gif;base64,${GIF}`);
});

test("a GPU is booked ahead within the limits @slow", async ({ page, simulator: { world } }) => {
  const day = new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10);
  await goTo(page, "Bookings");
  await page.getByRole("button", { name: "Book ahead" }).click();
  await expect(dialog(page)).toContainText("4 hours");
  await page.getByLabel("From").fill(`${day}T09:00`);
  await page.getByLabel("Until").fill(`${day}T15:00`);
  await answer(page, "Book");
  await expect(dialog(page).getByRole("alert")).toContainText("your limit is 240 min");
  await expectAccessible(page);
  await page.getByLabel("Until").fill(`${day}T11:00`);
  await answer(page, "Book");
  await expect(page.getByRole("row", { name: /Blender studio/ })).toContainText("11:00");
  expect(world.bookings.all()).toMatchObject([{ start: new Date(`${day}T09:00`).getTime() }]);
});

test("a template is duplicated, and another becomes a desktop @slow", async ({ page, simulator: { world } }) => {
  world.addTemplate({ name: "Unused" });
  await goTo(page, "Templates");
  await choose(page, "Windows 11", "Duplicate");
  await expectAccessible(page);
  await answer(page, "Duplicate");
  await expect(page.getByRole("row", { name: /Windows 11 \(duplicate\)/ })).toContainText("Ready");
  await choose(page, "Unused", "Turn into a desktop");
  await expectAccessible(page);
  await answer(page, "Turn into a desktop");
  await expect(toasts(page)).toContainText("Unused is now a desktop");
  await goTo(page, "Desktops");
  await expect(card(page, "Unused")).toContainText("Stopped");
});

test("a shared desktop gets a custom domain @slow", async ({ page, simulator: { world } }) => {
  world.users.update(world.teacher.id, { maySetBastionDomains: true });
  await fromMenu(page, "Web server", "Ports and sharing");
  await page.getByRole("switch").click();
  await page.getByLabel("Domain", { exact: true }).fill("shop.example.org");
  await answer(page, "Add the domain");
  await expect(dialog(page).getByRole("link", { name: /^https:..shop.example.org/ })).toBeVisible();
  await expectAccessible(page);
  await answer(page, "Remove shop.example.org");
  await expect.poll(() => world.target("Web server").domains).toEqual([]);
});

test("a class is hidden from one student, and gets SSH for all @slow", async ({ page, simulator: { world } }) => {
  const { name, id } = world.user("student12");
  const desktop = () => world.desktops.find(({ userId }) => userId === id);
  await goTo(page, "Classes");
  await page.getByRole("link", { name: "Networks 1A" }).click();
  await choose(page, name, "Hide from this student");
  await expect(page.getByRole("row", { name })).toContainText("Hidden");
  expect(desktop().visible).toBe(false);

  await choose(page, "Networks 1A", "SSH and web sharing");
  await page.getByRole("checkbox", { name: /SSH for all/ }).check();
  await expectAccessible(page);
  await answer(page, "Save");
  await answer(page, "Make the changes");
  await expect.poll(() => world.target(desktop().id).ssh.enabled).toBe(true);
});
