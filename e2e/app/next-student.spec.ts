// A shared computer: nothing of one student may reach the next.
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "../support/app";
import { WRITES } from "../support/flows";
import { card, fromMenu, goTo, holdRequests, signIn, toasts } from "../support/pages";
import { GENERATIONS } from "../support/simulator";

test.use({ signedIn: false });

function storedText({ configDir }) {
  const paths = readdirSync(configDir, { recursive: true }).map((name) => join(configDir, name));
  const files = paths.filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  return files.map((path) => `${path}\n${readFileSync(path, "utf8")}`).join("\n");
}

for (const api of GENERATIONS) {
  test.describe(`on ${api}`, { tag: api === "v4" ? [] : "@slow" }, () => {
    test.use({ simulatorOptions: { api, desktops: 0 } });

    test("a sign-out in the middle of everything leaves nothing of the first student", async ({
      simulator,
      computer,
      openApp,
    }) => {
      const { world } = simulator;
      const first = world.addUser({ username: "zaida", name: "Zaida Quintana" });
      const next = world.addUser({ username: "biel" });
      const desktops = ["shell", "broken", "slow", "doomed"].map((name) =>
        world.addDesktop({ name: `zaida-${name}`, userId: first.id }),
      );
      world.addDesktop({ name: "of-biel", userId: next.id });
      world.makeStartFail("zaida-broken");
      const traces = new RegExp(["zaida", first.id, ...desktops.map(({ id }) => id)].join("|"), "i");
      const { page } = await openApp();
      await signIn(page, "zaida");

      await card(page, "zaida-shell").getByRole("button", { name: "Terminal" }).click();
      await expect(page.locator(".xterm-rows")).toHaveText(/\$\s*$/);
      await goTo(page, "Desktops");
      await card(page, "zaida-broken").getByRole("button", { name: "Start" }).click();
      await toasts(page).filter({ hasText: "zaida-broken" }).waitFor();
      const start = holdRequests(simulator, WRITES.start);
      await card(page, "zaida-slow").getByRole("button", { name: "View" }).click();
      await start.arrived;
      await card(page, "zaida-doomed").getByRole("button", { name: "zaida-doomed", exact: true }).click();
      await fromMenu(page, "zaida-doomed", "Delete");
      await page.getByRole("dialog").waitFor();
      for (const before of [await page.content(), page.url(), storedText(computer)]) expect(before).toMatch(traces);

      // The confirmation covers the window, so the student signs out with the command.
      await computer.isard("logout", "--keep-key");
      await page.getByLabel("User name").waitFor();
      start.release();
      await expect(page.getByRole("dialog")).toHaveCount(0);
      expect(await page.content()).not.toMatch(traces);
      await signIn(page, "biel");
      await card(page, "of-biel").waitFor();
      await page.getByRole("button", { name: "Tasks" }).click();
      await page.getByText("Long work").waitFor();
      for (const after of [await page.content(), page.url()]) expect(after).not.toMatch(traces);

      await page.evaluate(() => location.assign("#/doctor"));
      await page.getByRole("button", { name: "Copy the report" }).click();
      const report = () => page.evaluate(() => navigator.clipboard.readText());
      await expect.poll(report).toContain("Isard");
      for (const after of [await report(), storedText(computer)]) expect(after).not.toMatch(traces);
      expect(world.desktop("zaida-doomed").state).toBe("Stopped");
    });
  });
}

test("a sign-out that the server did not hear of says so on the sign-in screen", async ({ simulator, page }) => {
  await signIn(page);
  await page.getByRole("button", { name: /^Account/ }).click();
  simulator.faults.errorPage(500, { path: "/logout" });
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await page.getByLabel("User name").waitFor();
  await expect(toasts(page)).toContainText("500");
});

test("a session that is not remembered ends at a log-off", async ({ simulator, app: { page, child } }) => {
  test.skip(process.platform === "win32", "Windows cannot send SIGHUP to a child");
  await page.getByLabel("Do not remember me").check();
  await signIn(page);
  await page.getByRole("button", { name: /^Account/ }).waitFor();
  expect(simulator.auth.isSignedIn("teacher")).toBe(true);
  child.kill("SIGHUP");
  await once(child, "exit");
  expect(simulator.auth.isSignedIn("teacher")).toBe(false);
});

test("a session that is not remembered ends after kill -9, and is never on disk @both", async ({
  simulator,
  computer,
  app: { page, child, electron },
}) => {
  await page.getByLabel("Do not remember me").check();
  await signIn(page);
  await card(page, "desktop-001").waitFor();
  expect(simulator.auth.isSignedIn("teacher")).toBe(true);
  expect(storedText(computer)).not.toMatch(/eyJ[\w-]+\.eyJ/);
  process.kill(electron ? await electron.evaluate(() => process.pid) : child.pid, "SIGKILL");
  await expect.poll(() => simulator.auth.isSignedIn("teacher")).toBe(false);
  expect(existsSync(join(computer.configDir, "logs"))).toBe(false);
});

test("Back and the favourites keep nothing of a session that was not remembered", async ({
  simulator,
  computer,
  page,
}) => {
  const { id } = simulator.world.desktop("desktop-001");
  const favourite = card(page, "desktop-001").getByRole("button", { name: "Favourite" });
  await page.getByLabel("Do not remember me").check();
  await signIn(page);
  await favourite.click();
  await expect(favourite).toHaveAttribute("aria-pressed", "true");
  await card(page, "desktop-001").getByRole("button", { name: "desktop-001", exact: true }).click();
  await goTo(page, "Trash");
  await page.goBack();
  await expect(page).toHaveURL(new RegExp(id));
  await page.goForward();

  await page.getByRole("button", { name: /^Account/ }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await page.getByLabel("User name").waitFor();
  await page.goBack();
  await expect(page).toHaveURL(/#\/desktops$/);
  expect(storedText(computer)).not.toContain(id);
  await signIn(page);
  await expect(favourite).toHaveAttribute("aria-pressed", "false");
});
