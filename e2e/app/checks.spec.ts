import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "../support/app";
import { answer, choosePath, fromMenu } from "../support/pages";

test.use({ simulatorOptions: { desktops: 0 } });

const CHECKS = `title: DHCP
checks:
  - { name: It has a shell, run: echo same, unique: true }
  - { name: Only Aina, run: 'echo "<b>$ISARD_STUDENT</b>"', expect: { contains: student01 }, hint: Ask Aina }
`;

async function runFile(app, path, content) {
  writeFileSync(path, content);
  await app.page.getByRole("button", { name: "Choose a file" }).click();
  await choosePath(app, "Checks file", path);
  await answer(app.page, "Run checks");
}

test("a teacher marks a class, tries one student again, and opens a cell", async ({ simulator, computer, openApp }) => {
  const { world } = simulator;
  const { group, students } = world.addClass("SMX 1A", 3);
  world.addDeployment({ name: "Networks", allowed: { groups: [group.id] } });
  for (const { id } of students.slice(1))
    world.setState(world.desktops.find(({ userId }) => userId === id).id, "Started");
  const app = await openApp();
  const { page } = app;
  await page.getByRole("link", { name: "Classes" }).click();
  await page.getByRole("link", { name: "Networks" }).click();
  await page.getByRole("button", { name: "Checks" }).click();

  await runFile(app, join(computer.home, "wrong.yaml"), "checks:\n  - name: a\n    run: b\n    wieght: 2\n");
  await expect(page.getByRole("alert")).toContainText(/wrong\.yaml:4.*wieght/);
  await runFile(app, join(computer.home, "dhcp.yaml"), CHECKS);
  const row = (username) => page.getByRole("row").filter({ hasText: username });
  await expect(row("student01")).toContainText("No mark");
  await expect(row("student02")).toHaveText(/\)5$/);
  await page.getByRole("button", { name: "Start them and try again" }).click();
  await expect(row("student01")).toHaveText(/\)10$/);
  await expect(row("student02")).toHaveText(/\)5$/);
  await expect(page.getByRole("button", { name: /student01.*It has a shell: Passed. Same output as/ })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("switch", { name: "Hide names" }).click();
  await expect(page.getByRole("rowheader")).toHaveText(["#1", "#2", "#3"]);
  await page.getByRole("switch", { name: "Hide names" }).click();

  await page.getByRole("button", { name: "Export" }).click();
  await answer(page, "Export");
  await expect(page.getByText(/Saved .*DHCP\.csv/).first()).toBeVisible();

  await page.getByRole("button", { name: /student02.*Only Aina: Failed/ }).click();
  await expect(page.getByRole("dialog")).toContainText(/Ask Aina.*Must contain\s*student01.*<b>student02<\/b>/s);
  await answer(page, "Terminal");
  await expect(page.locator(".xterm-rows:visible")).toContainText("Demo shell.");
  await expect(page.getByRole("navigation", { name: "Open tabs" }).getByRole("button").first()).toHaveText("Classes");
});

test("a student checks their own desktop, and sees the hints", async ({ simulator, computer, openApp }) => {
  simulator.world.addDesktop({ name: "mine" });
  const app = await openApp();
  await fromMenu(app.page, "mine", "Run checks");
  await runFile(app, join(computer.home, "dhcp.yaml"), CHECKS);
  await expect(app.page.getByRole("heading", { name: "5 / 10" })).toBeVisible();
  await expect(app.page.getByText("Ask Aina")).toBeVisible();
});
