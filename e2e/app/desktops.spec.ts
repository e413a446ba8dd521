import { expect, expectAccessible, test } from "../support/app";
import { answer, card, fromMenu, goTo } from "../support/pages";
import { LATE_EVENTS } from "../support/simulator";

test.use({ simulatorOptions: { desktops: 3 } });

const names = (page) => page.getByRole("article").getByRole("heading").allTextContents();

for (const api of ["v3", "v4"]) {
  test.describe(api, () => {
    test.use({ simulatorOptions: { api, desktops: 3, delays: LATE_EVENTS } });

    test("a desktop starts, shows its address, and stops", async ({ page, simulator }) => {
      const desktop = card(page, "desktop-002");
      simulator.world.delays.address = Infinity;
      await desktop.getByRole("button", { name: "Start" }).click();
      await expect(desktop).toContainText("No address yet");
      simulator.world.setState("desktop-002", "Started");
      await expect(desktop).toContainText(/Running.*\d+\.\d+\.\d+\.\d+/);
      await desktop.getByRole("button", { name: "Stop", exact: true }).click();
      await expect(desktop).toContainText("Stopped");
    });

    test("a desktop is created, edited, deleted and restored", async ({ page, simulator }) => {
      await page.getByRole("button", { name: "New desktop" }).click();
      const dialog = page.getByRole("dialog");
      await expect(dialog.getByLabel("Name", { exact: true })).toHaveValue("Fedora Server");
      await dialog.getByLabel("Name", { exact: true }).fill("desktop-001");
      await answer(page, "Create");
      await expect(dialog.getByRole("alert")).toContainText("desktop-001");
      if (api === "v4") await expectAccessible(page);
      await dialog.getByLabel("Name", { exact: true }).fill("l'aula & més");
      await dialog.getByLabel("Processors").fill("3");
      await answer(page, "Create");
      const details = page.getByRole("complementary");
      await expect(details).toContainText("Processors3");

      await fromMenu(page, "l'aula & més", "Edit…");
      await dialog.getByLabel("Name").fill("l'aula 2");
      await dialog.getByLabel("Memory (GiB)").fill("1.5");
      if (api === "v4") await expectAccessible(page);
      await answer(page, "Save");
      await expect(details).toContainText("Processors3Memory1.5 GiB");

      await fromMenu(page, "l'aula 2", "Delete…");
      await expect(dialog).toContainText(new URL(simulator.url).host);
      await answer(page, "Move to the trash");
      await expect(card(page, "l'aula 2")).toBeHidden();
      await goTo(page, "Trash");
      await expect(page.getByRole("row", { name: /l'aula 2/ })).toBeVisible();
      if (api === "v4") await expectAccessible(page);
      await page.getByRole("button", { name: "Restore" }).click();
      await expect(page.getByText("The trash is empty")).toBeVisible();
      await goTo(page, "Desktops");
      await expect(card(page, "l'aula 2")).toContainText("Stopped");
    });

    test("Edit changes the guest's user or password, and keeps the rest", async ({ page, simulator }) => {
      const stored = () => simulator.world.desktop("desktop-001");
      const before = structuredClone(stored());
      const dialog = page.getByRole("dialog");
      await fromMenu(page, "desktop-001", "Edit…");
      await expect(dialog.getByLabel("Password", { exact: true })).toHaveAttribute("type", "password");
      await dialog.getByLabel("User", { exact: true }).fill("alumne");
      await answer(page, "Save");
      await expect(dialog).toBeHidden();
      expect(stored().credentials).toEqual({ username: "alumne", password: before.credentials.password });

      await fromMenu(page, "desktop-001", "Edit…");
      await expect(dialog.getByLabel("User", { exact: true })).toHaveValue("alumne");
      await dialog.getByLabel("Password", { exact: true }).fill("una altra clau");
      await answer(page, "Save");
      await expect(dialog).toBeHidden();
      expect(stored().credentials).toEqual({ username: "alumne", password: "una altra clau" });
      expect(stored()).toMatchObject({ name: before.name, hardware: before.hardware });
    });

    test("a start that needs a booking asks for one", async ({ page, simulator }) => {
      simulator.world.addDesktop({ name: "render", hardware: { gpus: ["NVIDIA-A16-2Q"] } });
      await card(page, "render").getByRole("button", { name: "Start" }).click();
      await page.getByLabel("Book from now for").selectOption("2 hours");
      if (api === "v4") await expectAccessible(page);
      await answer(page, "Book and start");
      await expect(card(page, "render")).toContainText("Running");
      await goTo(page, "Bookings");
      await expect(page.getByRole("row", { name: /render/ })).toBeVisible();
      if (api === "v4") await expectAccessible(page);
      simulator.world.setState("render", "Stopped");
      await page.getByRole("button", { name: "Cancel the booking…" }).click();
      await answer(page, "Cancel the booking");
      await expect(page.getByText("No bookings")).toBeVisible();
    });

    test("a shutdown is announced, and can be put off", async ({ page, simulator }) => {
      simulator.world.settings.timeLimit = { minutes: 240, warnBefore: 10, extendBy: 120, maxExtensions: 3 };
      await card(page, "desktop-001").getByRole("button", { name: "Start" }).click();
      await expect(card(page, "desktop-001")).toContainText("Running");
      const warning = page.getByRole("status").filter({ hasText: "“desktop-001” shuts down at" });
      await expect(warning).toBeHidden();
      simulator.world.warnOfShutdown("desktop-001", 20);
      await expect(warning).toBeVisible();
      if (api === "v4") await expectAccessible(page);
      await warning.getByRole("button", { name: "Extend" }).click();
      await expect(warning).toBeHidden();
      await expect
        .poll(() => simulator.requests.filter(({ path }) => path.endsWith("/extend-timeout")))
        .toHaveLength(1);
    });
  });
}

test("search, sort, favourites and the table", async ({ openApp, simulator }) => {
  simulator.world.addDesktop({ name: "Xarxes i col·legi", description: "Pràctica", state: "Started" });
  const { page } = await openApp();
  await expect.poll(() => names(page)).toEqual(["desktop-001", "desktop-002", "desktop-003", "Xarxes i col·legi"]);
  await expectAccessible(page);

  await page.keyboard.press("/");
  await page.keyboard.type("PRACTICA collegi");
  await expect.poll(() => names(page)).toEqual(["Xarxes i col·legi"]);
  await page.keyboard.type("zz");
  await page.getByRole("button", { name: "Clear the search" }).click();

  await page.getByLabel("Sort").selectOption("Running first");
  await card(page, "desktop-003").getByRole("button", { name: "Favourite" }).click();
  await expect.poll(() => names(page)).toEqual(["desktop-003", "Xarxes i col·legi", "desktop-001", "desktop-002"]);

  await page.getByRole("radio", { name: "Table" }).click();
  await expect(page.getByRole("row")).toHaveCount(5);
  await expectAccessible(page);
  await page.reload();
  await expect(page.getByRole("row").nth(1)).toContainText("desktop-003");
});

test("several start at once, and the one that cannot is named", async ({ page, simulator }) => {
  simulator.world.addDesktop({ name: "unlucky" });
  await card(page, "unlucky").getByRole("checkbox").check();
  const selection = page.getByRole("group", { name: "Selection" });
  await selection.getByRole("button", { name: "Select all" }).click();
  await expect(selection).toContainText("4 selected");
  await expectAccessible(page);
  simulator.world.setQuota({ running: 3 });
  await selection.getByRole("button", { name: "Start" }).click();
  await expect(page.getByRole("article").filter({ hasText: "Running" })).toHaveCount(3);
  const stopped = await page.getByRole("article").filter({ hasText: "Stopped" }).getAttribute("aria-label");
  await expect(page.getByRole("region", { name: /Notifications/ })).toContainText(new RegExp(`${stopped}: .*quota`));
  await page.getByRole("button", { name: /^Quota/ }).click();
  await expect(page.getByRole("dialog", { name: "Quota" })).toContainText("Running3 of 3");
  await expectAccessible(page);
});

test("the guest's password stays out of the page until it is asked for", async ({ page }) => {
  await card(page, "desktop-001").getByRole("button", { name: "desktop-001", exact: true }).click();
  const details = page.getByRole("complementary");
  await expect(details).toContainText("Processors");
  expect(await page.content()).not.toContain("pirineus");
  await details.getByRole("button", { name: "Show the credentials" }).click();
  await expect(details).toContainText("pirineus");
  await expectAccessible(page);
  await details.getByRole("button", { name: "Copy Password" }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("pirineus");
});

test("only a confirmed force stop cuts the power", async ({ page, simulator }) => {
  simulator.world.addDesktop({ name: "stubborn", state: "Started" });
  simulator.world.setGuest("stubborn", { obeysShutdown: false });
  simulator.world.delays.shutdownLimit = Infinity;
  const stop = card(page, "stubborn").getByRole("button", { name: "Stop", exact: true });
  await stop.dblclick();
  await expect(card(page, "stubborn")).toContainText("Shutting down");
  await expect(stop).toBeDisabled();
  await fromMenu(page, "stubborn", "Force stop…");
  await expect(page.getByRole("dialog")).toBeVisible();
  await expectAccessible(page);
  await answer(page, "Cancel");
  await expect(page.getByRole("dialog")).toBeHidden();
  expect(simulator.world.desktop("stubborn").state).toBe("Shutting-down");
  await fromMenu(page, "stubborn", "Force stop…");
  await answer(page, "Force stop");
  await expect(card(page, "stubborn")).toContainText("Stopped");
});

test("a failed desktop is checked again, and a class desktop reset", async ({ page, simulator }) => {
  const { world } = simulator;
  world.addDesktop({ name: "broken", state: "Failed" });
  await fromMenu(page, "broken", "Check it again");
  await expect(card(page, "broken")).toContainText("Stopped");

  world.addDeployment({
    name: "Networks",
    desktopName: "router",
    allowed: { groups: [world.addClass("1A", 1).group.id] },
  });
  await expect(card(page, "router")).toContainText("Class");
  await fromMenu(page, "router", "Reset to the template…");
  await expect(page.getByRole("dialog")).toContainText("lost for good");
  await expect(page.locator("[role=progressbar]")).toHaveCount(0);
  await answer(page, "Reset");
  await expect(page.getByRole("region", { name: /Notifications/ })).toContainText(/router.* is ready/);
  await page.getByRole("button", { name: "Tasks" }).click();
  await expect(page.getByRole("dialog", { name: "Tasks" })).toContainText(/router.* is ready/);
  await expectAccessible(page);
});

test("a desktop restarts, and its details show when it will shut down", async ({ page, simulator }) => {
  const { world } = simulator;
  world.settings.timeLimit = { minutes: 240, warnBefore: 10, extendBy: 120, maxExtensions: 3 };
  world.setState("desktop-001", "Started");
  await expect(card(page, "desktop-001")).toContainText("Running");
  const states = [];
  world.desktops.onChange(({ after }) => states.push(after.state));
  await fromMenu(page, "desktop-001", "Restart");
  await expect.poll(() => states.join()).toMatch(/^Shutting-down.*Stopped.*Started$/);
  await card(page, "desktop-001").getByRole("button", { name: "desktop-001", exact: true }).click();
  const details = page.getByRole("complementary");
  await expect(details).toContainText("Wireguard VPN");
  await details.getByRole("button", { name: "Extend" }).click();
  await expect(page.getByRole("region", { name: /Notifications/ })).toContainText("now runs until");
});

test("emptying the trash asks first", async ({ page, simulator, computer }) => {
  await computer.isard("delete", "--all", "--yes");
  await goTo(page, "Trash");
  await expect(page.getByRole("row")).toHaveCount(4);
  await page.getByRole("button", { name: "Empty the trash" }).click();
  await expect(page.getByRole("dialog")).toContainText(new URL(simulator.url).host);
  await answer(page, "Delete");
  await expect(page.getByText("The trash is empty")).toBeVisible();
});

test("a temporary desktop is marked, and stopping it warns that it goes", async ({ page }) => {
  await page.getByRole("button", { name: "New desktop" }).click();
  await page.getByLabel("Temporary").check();
  await answer(page, "Create");
  const desktop = page.getByRole("article").filter({ hasText: "Temporary" });
  await desktop.getByRole("button", { name: "Stop", exact: true }).click();
  await expect(page.getByRole("dialog")).toContainText("deletes it with all that it holds");
  await answer(page, "Cancel");
  await expect(desktop).toContainText("Running");
});

test("a name full of HTML stays text @both", async ({ page, simulator }) => {
  const name = "<img src=x onerror=document.title='owned'>";
  simulator.world.addDesktop({ name, description: "<b>bold</b>" });
  await card(page, name).getByRole("button", { name, exact: true }).click();
  await expect(page.getByRole("complementary")).toContainText("<b>bold</b>");
  await fromMenu(page, name, "Delete…");
  await expect(page.getByRole("dialog")).toContainText(name);
  await expect(page.locator("img[src=x], b")).toHaveCount(0);
  expect(await page.title()).not.toBe("owned");
});

test.describe("an empty account", () => {
  test.use({ simulatorOptions: { desktops: 0 } });

  test("says how to get a desktop", async ({ page }) => {
    await expect(page.getByText("No desktops yet")).toBeVisible();
    await expectAccessible(page);
  });
});
