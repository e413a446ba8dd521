import { expect, expectAccessible, test } from "../support/app";
import { card } from "../support/pages";

test.use({ simulatorOptions: { desktops: 2 } });

test("changes made elsewhere arrive by themselves", async ({ page, simulator }) => {
  const { world } = simulator;
  await expect(card(page, "desktop-001")).toBeVisible();
  world.addDesktop({ name: "first" });
  await expect(card(page, "first")).toBeVisible();
  world.setState("first", "Started");
  await expect(card(page, "first")).toContainText("Running");
});

test("a desktop that waits its turn shows its place in the queue", async ({ page, simulator, computer }) => {
  await expect(card(page, "desktop-001")).toBeVisible();
  simulator.world.settings.parallelStarts = 1;
  simulator.world.delays.start = Infinity;
  await computer.isard("start", "--all");
  await expect(page.getByText("Number 1 in the queue")).toBeVisible();
});

test("offline, the last list stays and is marked; then it catches up", async ({ openApp, simulator }) => {
  const first = await openApp();
  await expect(card(first.page, "desktop-001")).toBeVisible();
  const outage = simulator.faults.errorPage(502);
  simulator.faults.blockWebSockets();
  simulator.faults.dropSockets();
  await expect(first.page.getByText("Offline")).toBeVisible();

  const { page } = await openApp();
  await expect(page.getByText("This is the last known list")).toBeVisible();
  await expect(card(page, "desktop-001")).toContainText("Stopped");
  await expectAccessible(page);

  // WebSockets stay blocked, as behind some proxies: from here on it polls.
  simulator.world.setState("desktop-001", "Started");
  outage.lift();
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await expect(card(page, "desktop-001")).toContainText("Running");
  await expect(page.getByText("Offline")).toBeHidden();
  simulator.world.setState("desktop-002", "Started");
  await expect(card(page, "desktop-002")).toContainText("Running");
});

test("with no list to fall back on, the failure is explained until it passes", async ({ openApp, simulator }) => {
  const outage = simulator.faults.errorPage(502);
  const { page } = await openApp();
  await expect(page.getByRole("alert")).toContainText(new URL(simulator.url).host);
  await expectAccessible(page);
  outage.lift();
  await expect(card(page, "desktop-001")).toBeVisible();
});

for (const api of ["v3", "v4"]) {
  test.describe(api, () => {
    test.use({ simulatorOptions: { api, desktops: 2 } });

    test("the server's notices are shown", async ({ openApp, simulator, computer }) => {
      const body = "<p>Closed on <b>Friday</b></p><img src=x onerror=alert(1)><p>Save &amp; stop</p>";
      simulator.world.addNotice({ title: "Maintenance", body });
      await computer.isard("start", "desktop-001", "--wait");
      const { page } = await openApp();
      const notice = page.getByRole("status").filter({ hasText: "Closed on Friday" });
      await expect(notice).toHaveText(/Maintenance\s*Closed on Friday\s+Save & stop$/);
      await expectAccessible(page);
      await notice.getByRole("button", { name: "Dismiss" }).click();
      await expect(notice).toBeHidden();
    });
  });
}
