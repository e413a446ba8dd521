import { expect, expectAccessible, test } from "../support/app";
import { answer, card, goTo, signIn } from "../support/pages";

test.use({ signedIn: false, simulatorOptions: { desktops: 0 } });

test("a student is offered only what a student may do", async ({ simulator, page }) => {
  const { world } = simulator;
  const { group, students } = world.addClass("1A", 1);
  world.addDeployment({ name: "Networks", desktopName: "router", allowed: { groups: [group.id] } });
  await signIn(page, students[0].username);
  await expect(card(page, "router")).toContainText("Class");
  const links = page.getByRole("navigation", { name: "Sections" }).getByRole("link");
  await expect(links).toHaveText(["Desktops", "Templates", "Bookings", "Trash", "Settings"]);

  await card(page, "router")
    .getByRole("button", { name: /More actions/ })
    .click();
  await expect(page.getByRole("menuitem", { name: "Copy SSH command" })).toBeVisible();
  await expect(page.getByRole("menuitem", { name: /Delete|Make a template|Edit/ })).toHaveCount(0);
  await page.keyboard.press("Escape");
  await card(page, "router").getByRole("button", { name: "Terminal" }).click();
  await expect(page.locator(".xterm-rows")).toHaveText(/\$\s*$/);

  await goTo(page, "Templates");
  await expect(page.getByRole("heading", { level: 1, name: "Templates" })).toBeVisible();
  await expect(page.getByRole("button", { name: /New template|Build from an ISO/ })).toHaveCount(0);
  await expectAccessible(page);
});

test("the selection bar's Delete leaves a student's class desktop out", async ({ simulator, page }) => {
  const { world } = simulator;
  const { group, students } = world.addClass("1A", 1);
  world.addDeployment({ name: "Networks", desktopName: "router", allowed: { groups: [group.id] } });
  world.addDesktop({ name: "scratch", userId: students[0].id });
  await signIn(page, students[0].username);
  const remove = page.getByRole("group", { name: "Selection" }).getByRole("button", { name: "Delete" });

  await card(page, "router").getByRole("checkbox").check();
  await expect(remove).toBeDisabled();

  await card(page, "scratch").getByRole("checkbox").check();
  await remove.click();
  await expect(page.getByRole("dialog")).toContainText("scratch");
  await expect(page.getByRole("dialog")).not.toContainText("router");
  await answer(page, "Move to the trash");
  await expect(card(page, "scratch")).toBeHidden();
  await expect(card(page, "router")).toBeVisible();
  expect(world.desktop("router")).toBeDefined();
});
