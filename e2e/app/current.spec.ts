import { expect, test } from "../support/app";
import { answer, card, fromMenu, goTo, signIn } from "../support/pages";

const NAME = "desktop-001";
const button = (page, name) => page.getByRole("button", { name, exact: true });

test.use({ simulatorOptions: { api: "v3", desktops: 1 } });

test("a terminal and its files follow the desktop through a stop and a start", async ({ page, simulator }) => {
  await button(page, "Terminal").click();
  await button(page, "Files").click();
  await expect(page.getByRole("complementary")).toContainText("README.txt");
  simulator.world.setState(NAME, "Stopped");
  await expect(page.getByText("The desktop is stopped.")).toBeVisible();
  await expect(page.getByRole("complementary")).not.toContainText("README.txt");
  await button(page, "Start and connect").click();
  await expect(page.getByRole("complementary")).toContainText("README.txt");
});

test("details, the public badge and the trash catch up with changes made elsewhere", async ({
  page,
  simulator,
  computer,
}) => {
  await page.clock.install();
  const afterPolling = (locator) => async () => {
    await page.clock.fastForward(5000);
    return locator.innerText();
  };
  await button(page, NAME).click();
  await expect(page.getByRole("complementary")).toContainText("GiB");
  await computer.isard("edit", NAME, "--memory", "3");
  await expect.poll(afterPolling(page.getByRole("complementary"))).toContain("3 GiB");

  await computer.isard("share", NAME);
  await expect(card(page, NAME)).toContainText("Public");

  simulator.world.delays.trashCache = Infinity;
  await goTo(page, "Trash");
  await expect(page.getByText("The trash is empty")).toBeVisible();
  await computer.isard("delete", NAME, "--yes");
  const reads = () => simulator.requests.filter(({ path }) => path.includes("item_count")).length;
  await expect.poll(reads).toBeGreaterThan(1);
  simulator.world.delays.trashCache = 0;
  await expect.poll(afterPolling(page.getByRole("main"))).toContain(NAME);
});

test("nothing says that the session has ended after signing in again", async ({ page, simulator }) => {
  await card(page, NAME).waitFor();
  simulator.auth.signIn("teacher");
  await button(page, "Start").click();
  await button(page, "Sign in again").first().click();
  await signIn(page);
  await expect(card(page, NAME)).toBeVisible();
  await expect(page.getByText(/session on .* has ended/).filter({ visible: true })).toHaveCount(0, { timeout: 4000 });
});

test("two students of one name are told apart in the table, the search, the wall and the prompt", async ({
  simulator,
  openApp,
}) => {
  const { world } = simulator;
  const { group, students } = world.addClass("1A", 2);
  for (const { id } of students) world.users.update(id, { name: "Biel Ferrer" });
  world.addDeployment({ name: "Networks", allowed: { groups: [group.id] } });
  const { page } = await openApp();
  await goTo(page, "Classes");
  await page.getByRole("link", { name: "Networks" }).click();
  await page.getByRole("searchbox").fill("student02");
  await expect(page.getByRole("row").filter({ hasText: "Biel Ferrer" })).toHaveText([/student02/]);
  await page.getByRole("radio", { name: "Screens" }).click();
  await expect(page.getByRole("list", { name: "Screens" })).toContainText("student02");
  await button(page, "More actions for Biel Ferrer (student02)").click();
  await page.getByRole("menuitem", { name: "Reset" }).click();
  await expect(page.getByRole("dialog")).toContainText("Reset the desktop of Biel Ferrer (student02)");
});

test("a template that others use is disabled from the refusal to delete it", async ({ simulator, openApp }) => {
  const { world } = simulator;
  const [{ id }] = world.templates.all();
  world.addDesktop({ name: "Theirs", templateId: id, userId: world.addUser({ username: "other" }).id });
  const { page } = await openApp();
  await goTo(page, "Templates");
  await page.getByRole("button", { name: /^More .*Fedora Server/ }).click();
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await button(page, "Disable it").click();
  await expect.poll(() => world.templates.get(id).enabled).toBe(false);
});

test("the share switch publishes the port that was chosen, and never the default", async ({ page, simulator }) => {
  const published = [];
  simulator.world.targets.onChange(({ after }) => after.http.enabled && published.push(after.http.http_port));
  await fromMenu(page, NAME, "Ports and sharing");
  await page.getByLabel("Port for HTTP", { exact: true }).fill("3000");
  await page.getByRole("switch").click();
  await expect(page.getByRole("dialog")).toContainText("Port 3000");
  expect(published).toEqual([3000]);
  await answer(page, "Close");
  await expect(card(page, NAME)).toContainText("Public");
});
