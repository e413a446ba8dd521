import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "../support/app";
import { answer, choosePath } from "../support/pages";
import { LATE_EVENTS } from "../support/simulator";

test.use({ simulatorOptions: { desktops: 0, delays: LATE_EVENTS } });

function addClass(world, size) {
  const { group, students } = world.addClass("SMX 1A", size);
  world.addDeployment({ name: "Networks", allowed: { groups: [group.id] } });
  return { group, desktops: students.map(({ id }) => world.desktops.find(({ userId }) => userId === id)) };
}

async function openClass(openApp) {
  const { page } = await openApp();
  await page.getByRole("link", { name: "Classes" }).click();
  await page.getByRole("link", { name: "Networks" }).click();
  return page;
}

async function choose(page, subject, item) {
  await page.getByRole("button", { name: `More actions for ${subject}` }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

test("a teacher restarts the running desktops, and extends one student's time", async ({ simulator, openApp }) => {
  const { world } = simulator;
  world.settings.timeLimit = { minutes: 60, warnBefore: 5, extendBy: 30, maxExtensions: 1 };
  const [running, stopped] = addClass(world, 2).desktops;
  world.setState(running.id, "Started");
  const page = await openClass(openApp);
  await expect(page.getByText("1 of 3 running")).toBeVisible();
  await choose(page, "Networks", "Restart running desktops");
  await expect(page.getByRole("dialog")).toContainText("Restart the running desktop of “Networks”?");
  await answer(page, "Restart");
  await expect(page.getByText('The desktops of "Networks" have restarted.').first()).toBeVisible();
  expect(world.desktop(stopped.id).state).toBe("Stopped");

  // Server 17 extends by starting the whole limit again, so a longer limit shows that it was asked to.
  const { shutdownAt } = world.desktop(running.id);
  world.settings.timeLimit.minutes = 90;
  await choose(page, "Aina", "Extend the time limit");
  await expect(page.getByText("Extended the time limit of 1 desktop").first()).toBeVisible();
  expect(world.desktop(running.id).shutdownAt).toBeGreaterThanOrEqual(shutdownAt + 30 * 60_000);
});

test("a teacher makes a class, starts it, is told who failed, and hides it", async ({ simulator, openApp }) => {
  const { world } = simulator;
  const { students } = world.addClass("SMX 1A", 3);
  const states = [];
  world.desktops.onChange(({ after }) => states.push(after?.state));
  const { page } = await openApp();
  await page.getByRole("link", { name: "Classes" }).click();
  await expect(page.getByText("No classes yet")).toBeVisible();

  await page.getByRole("button", { name: "New class" }).click();
  await page.getByLabel("Name", { exact: true }).fill("<b>Networks</b>");
  await page.getByLabel("Template").selectOption("Fedora Server");
  await page.getByRole("spinbutton").first().fill("3");
  await page.getByRole("checkbox", { name: "SMX 1A" }).check();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Create" }).click();
  await expect(page.getByRole("heading", { name: "<b>Networks</b>" })).toBeVisible();
  await expect(page.getByRole("row").filter({ hasText: "Stopped" })).toHaveCount(4);
  expect(world.desktops.all().map(({ hardware }) => hardware.vcpus)).toEqual([3, 3, 3, 3]);

  world.makeStartFail(world.desktops.find(({ userId }) => userId === students[1].id).id);
  await page.getByRole("button", { name: "Start all" }).click();
  await expect(page.getByText("3 of 4 running")).toBeVisible();
  await expect(page.getByRole("row", { name: /Biel Roca/ })).toContainText("Failed");
  await expect(page.getByText(/Biel Roca.*failed|failed.*Biel Roca/i).first()).toBeVisible();
  await expectAccessible(page);

  await choose(page, "<b>Networks</b>", "Hide from students");
  await page.getByRole("dialog").getByRole("button", { name: "Hide from students" }).click();
  await expect(page.getByText("0 of 4 running")).toBeVisible();
  await expect(page.getByText("Hidden", { exact: true })).toBeVisible();
  expect(states).not.toContain("Stopping");
});

test("the wall connects only the screens in view @both", async ({ simulator, openApp }) => {
  const { world, screens } = simulator;
  const { desktops } = addClass(world, 30);
  for (const { id } of desktops) world.setState(id, "Started");
  const connected = () => screens.tunnels.filter(({ isOpen }) => isOpen);
  const page = await openClass(openApp);
  await page.getByRole("radio", { name: "Screens" }).click();

  const tiles = page.getByRole("list", { name: "Screens" }).getByRole("listitem");
  const isPainted = (canvas) => canvas.width > 0 && canvas.getContext("2d").getImageData(5, 5, 1, 1).data[3] > 0;
  await expect.poll(() => tiles.first().locator("canvas").evaluate(isPainted)).toBe(true);
  const atTop = connected();
  expect(screens.tunnels.length).toBeLessThan(20);
  await expect(tiles.nth(29).locator("canvas")).toHaveCount(0);
  await expectAccessible(page);

  await tiles.last().scrollIntoViewIfNeeded();
  await expect(tiles.first().locator("canvas")).toHaveCount(0);
  await expect.poll(() => connected().filter((tunnel) => atTop.includes(tunnel))).toEqual([]);

  await page
    .getByRole("button", { name: /Watch the screen of/ })
    .last()
    .click();
  await expect(page.getByText("View only")).toBeVisible();
  await expect.poll(connected).toHaveLength(1);
  expect(screens.tunnels.filter(({ protocol }) => protocol !== "vnc")).toEqual([]);
});

for (const api of ["v3", "v4"]) {
  test.describe(api, () => {
    test.use({ simulatorOptions: { api, desktops: 0 } });

    test("a teacher edits the roster, exports the links and deletes the class", async ({ simulator, openApp }) => {
      const { world } = simulator;
      const { group } = addClass(world, 2);
      world.addUser({ username: "nuria", name: "Núria Guest" });
      world.addUser({ username: "jordi", name: "Jordi Camps", role: "advanced" });
      const page = await openClass(openApp);
      const dialog = page.getByRole("dialog").last();
      const guest = page.getByRole("row", { name: /Núria Guest/ });

      await choose(page, "Networks", "Edit the roster");
      await dialog.getByRole("checkbox", { name: /Núria Guest/ }).check();
      await dialog.getByRole("button", { name: "Save" }).click();
      await expect(guest).toContainText("Stopped");

      await choose(page, "Networks", "Co-teachers");
      await dialog.getByRole("checkbox", { name: /Jordi Camps/ }).check();
      await expect(dialog.getByRole("checkbox", { name: /Núria Guest/ })).toHaveCount(0);
      await dialog.getByRole("button", { name: "Save" }).click();
      await expect(dialog).toBeHidden();
      expect(world.deployment("Networks").coOwnerIds).toEqual([world.user("jordi").id]);

      world.addUser({ username: "late", name: "Late Comer", groupId: group.id });
      await choose(page, "Networks", "Add late joiners");
      await expect(page.getByRole("row", { name: /Late Comer/ })).toBeVisible();

      await choose(page, "Networks", "Export direct links");
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        dialog.getByRole("button", { name: "Export" }).click(),
      ]);
      expect(readFileSync(await download.path(), "utf8")).toMatch(/^\uFEFF"username".*"Núria Guest"/s);

      await choose(page, "Networks", "Delete the class");
      await expect(dialog).toContainText(new URL(simulator.url).host);
      await answer(page, "Delete");
      await expect(page.getByText("No classes yet")).toBeVisible();
      expect(world.deployments.all()).toEqual([]);
    });

    test(`a teacher hands out a file, runs a command and collects the answers${api === "v4" ? " @both" : ""}`, async ({
      simulator,
      computer,
      openApp,
    }) => {
      const { world } = simulator;
      const { desktops } = addClass(world, 3);
      for (const { id } of desktops.slice(1)) world.setState(id, "Started");
      writeFileSync(join(computer.home, "exercise.txt"), "2 + 2\n");
      const app = await openApp();
      const page = await openClass(() => app);
      await expect(page.getByRole("row").filter({ hasText: /\bTeacher\b/ })).toHaveCount(1);
      const dialog = page.getByRole("dialog");
      const results = dialog.getByRole("listitem");

      await choose(page, "Networks", "Hand out files");
      await choosePath(app, "File or folder", join(computer.home, "nothing.txt"));
      await answer(page, "Hand out");
      await expect(dialog.getByRole("alert")).toContainText("There is no file");
      await choosePath(app, "File or folder", join(computer.home, "exercise.txt"));
      await answer(page, "Hand out");
      await expect(results).toHaveText([/Aina Vidal.*is stopped/, /Done/, /Done/]);
      await answer(page, "Start them and try again");
      await expect(dialog).toContainText("It worked for 3 of 3.");
      await answer(page, "Close");

      await choose(page, "Networks", "Run a command");
      await dialog.getByLabel("Command").fill("cat exercise.txt; echo 4 > answer.txt; echo oops >&2; exit 3");
      await answer(page, "Run");
      await expect(results).toHaveText(Array(3).fill(/Exit code 3(?=.*2 \+ 2)(?=.*oops)/s));
      await expect(dialog).toContainText("It worked for 0 of 3.");
      await expect(dialog.getByRole("button", { name: /again/ })).toHaveCount(0);
      if (api === "v4") await expectAccessible(page);
      await answer(page, "Close");

      const selection = page.getByRole("group", { name: "Selection" });
      await page.getByRole("checkbox", { name: /^Select Aina Vidal/ }).check();
      await selection.getByRole("button", { name: "Run a command" }).click();
      await dialog.getByLabel("Command").fill("echo 5 > exercise.txt");
      await dialog.getByText("Run as root").click();
      await expect(dialog.getByRole("checkbox", { name: "Run as root" })).toBeChecked();
      await answer(page, "Run");
      await expect(dialog).toContainText("It worked for 1 of 1.");
      await answer(page, "Close");
      await selection.getByRole("button", { name: "Hand out files" }).click();
      await choosePath(app, "File or folder", join(computer.home, "exercise.txt"));
      await answer(page, "Hand out");
      await expect(results).toHaveText([/Aina Vidal.*Kept the student's own "exercise.txt"/]);
      await answer(page, "Close");

      // Only Aina's command ends by itself.
      await page.getByRole("checkbox", { name: "Select all students" }).check();
      await selection.getByRole("button", { name: "Run a command" }).click();
      await dialog.getByLabel("Command").fill('read n < exercise.txt; test "$n" = 5 || sleep 600');
      await answer(page, "Run");
      await expect(results).toHaveText([/Aina Vidal.*Done/]);
      await expect(dialog).toContainText("Waiting for ");
      await answer(page, "Cancel");
      await expect(results).toHaveText([/Cancelled/, /Cancelled/, /Aina Vidal.*Done/]);
      await answer(page, "Close");

      world.setState(desktops[0].id, "Stopped");
      await choose(page, "Networks", "Collect files");
      await dialog.getByLabel("File or folder").fill("answer.*");
      await answer(page, "Collect");
      await expect(dialog).toContainText("It worked for 2 of 3.");
      await answer(page, "Start them and try again");
      await expect(dialog).toContainText("It worked for 3 of 3.");
      const [time, ...otherFolders] = readdirSync(join(computer.home, "Downloads/Networks"));
      expect(otherFolders).toEqual([]);
      const folder = join(computer.home, "Downloads/Networks", time);
      await expect(dialog).toContainText(`Saved in ${folder}`);
      const students = readdirSync(folder).filter((name) => name !== "manifest.csv");
      const answers = students.map((student) => readFileSync(join(folder, student, "answer.txt"), "utf8"));
      expect(answers).toEqual(Array(3).fill("4\n"));
    });
  });
}
