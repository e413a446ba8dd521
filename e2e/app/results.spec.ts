// What the user starts ends in a result that they see, and does only what they meant.
import { expect, test } from "../support/app";
import { WRITES } from "../support/flows";
import { answer, card, goTo, holdRequests, toasts } from "../support/pages";
import { GENERATIONS } from "../support/simulator";

const GPU = { hardware: { gpus: ["NVIDIA-A16-2Q"] } };
const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const sent = ({ requests }, { path }) => requests.filter((request) => path.test(request.path));

async function startAllTicked(page, first) {
  await card(page, first).getByRole("checkbox").check();
  await button(page, "Select all").click();
  await button(page.getByRole("group", { name: /select/i }), "Start").click();
}

async function openClass(world, openApp, size) {
  const { group, students } = world.addClass("1A", size);
  world.addDeployment({ name: "Networks", allowed: { groups: [group.id] } });
  const { page } = await openApp();
  await goTo(page, "Classes");
  await page.getByRole("link", { name: "Networks" }).click();
  await page.getByRole("table", { name: "Students" }).waitFor();
  return { page, students };
}

/** Clicks as a hand does twice in one place, with the page changing between the two clicks. */
async function doubleClick(page, target, between) {
  await target.hover();
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    if (clickCount === 1) await between();
  }
}

for (const api of GENERATIONS) {
  // `npm test` runs these on one generation.
  test.describe(`on ${api}`, { tag: api === "v4" ? [] : "@slow" }, () => {
    test.use({ simulatorOptions: { api, desktops: 0 } });

    test("desktops that fail at the hypervisor are named, with the reason and a button", async ({
      simulator,
      openApp,
    }) => {
      const { world } = simulator;
      for (let number = 10; number < 30; number++) world.addDesktop({ name: `desk-${number}` });
      world.makeStartFail("desk-28", "No memory left");
      world.makeStartFail("desk-29", "No disk found");
      const { page } = await openApp();
      await startAllTicked(page, "desk-10");
      await expect(toasts(page)).toContainText(/2 failed.*"desk-28" as Failed.*"desk-29" as Failed/);
      // Server 16's list of desktops has no reason.
      if (api === "v4") await expect(toasts(page)).toContainText(/No memory left.*No disk found/);
      for (const name of ["desk-28", "desk-29"]) world.setGuest(name, { startFailure: null });
      await button(toasts(page), "Check it again").click();
      await expect
        .poll(() => ["desk-28", "desk-29"].map((name) => world.desktop(name).state))
        .toEqual(["Stopped", "Stopped"]);

      world.makeStartFail("desk-28");
      // The list draws only the cards in view.
      await page.getByRole("searchbox").fill("desk-28");
      await button(card(page, "desk-28"), "Start").click();
      await expect(toasts(page).filter({ hasText: '"desk-28" as Failed' })).toContainText('Choose "Check it again"');
    });

    test("a booking says which desktop started, and Cancel undoes a booking or a new desktop", async ({
      simulator,
      openApp,
    }) => {
      const { world } = simulator;
      world.settings.gpuUnits = 1;
      for (const name of ["gpu-one", "gpu-two"]) world.addDesktop({ name, ...GPU });
      const { page } = await openApp();

      const creation = holdRequests(simulator, WRITES.create);
      const seen = new Set();
      world.desktops.onChange(({ after }) => seen.add(`${after?.name} ${after?.state}`));
      await button(page, "New desktop").click();
      await page.getByLabel("Name", { exact: true }).fill("unwanted");
      await page.getByLabel(/Start it/).check();
      await answer(page, "Create");
      await creation.arrived;
      await answer(page, "Cancel");
      await page.getByRole("button", { name: "Tasks" }).waitFor();
      creation.release();
      await expect.poll(() => seen.has("unwanted Stopped") && world.desktops.all().length).toBe(2);
      expect(seen).not.toContain("unwanted Starting");
      expect(page.url()).not.toMatch(/desktops\/./);

      const booking = holdRequests(simulator, { method: "POST", path: /booking/ });
      await button(card(page, "gpu-one"), "Start").click();
      await answer(page, "Book and start");
      await booking.arrived;
      await answer(page, "Cancel");
      await expect(toasts(page)).toContainText("Cancelled");
      booking.release();
      await expect
        .poll(() =>
          simulator.requests.some(
            ({ method, path, status }) => method === "DELETE" && /booking/.test(path) && status < 300,
          ),
        )
        .toBe(true);
      expect(seen).not.toContain("gpu-one Starting");

      await startAllTicked(page, "gpu-one");
      await answer(page, "Book and start");
      await expect(page.getByRole("dialog").getByRole("alert")).toContainText(/gpu-(one|two): No GPU is free/);
      await expect(page.getByText(/^Booked and starting: gpu-(one|two)$/)).toBeVisible();
    });

    test("a class's failure names the student, and Stop all wins over a slow Start all", async ({
      simulator,
      openApp,
    }) => {
      const { world } = simulator;
      const { page, students } = await openClass(world, openApp, 21);
      const starts = holdRequests(simulator, WRITES.start);
      await button(page, "Start all").click();
      await starts.arrived;
      await button(page, "Stop all").click();
      await answer(page, "Stop all");
      await page.getByRole("button", { name: "Tasks 2" }).waitFor();
      starts.release();
      await expect(toasts(page)).toHaveText([/stopped/]);
      expect(new Set(world.desktops.all().map(({ state }) => state))).toEqual(new Set(["Stopped"]));
      expect(sent(simulator, WRITES.start).length).toBeLessThan(22);

      const { id: userId, name, username } = students[7];
      const { id } = world.desktops.find((desktop) => desktop.userId === userId);
      world.makeStartFail(id);
      await button(page, "Start all").click();
      const failure = toasts(page).filter({ hasText: `${name} (${username}): The desktop failed to start` });
      await button(failure, "Start it again").click();
      await expect.poll(() => sent(simulator, WRITES.start).at(-1).path).toContain(id);
    });

    test("Hide wins over a slow Start all", { tag: "@slow" }, async ({ simulator, openApp }) => {
      const { page } = await openClass(simulator.world, openApp, 21);
      const starts = holdRequests(simulator, WRITES.start);
      await button(page, "Start all").click();
      await starts.arrived;
      await button(page, "More actions for Networks").click();
      await page.getByRole("menuitem", { name: "Hide from students" }).click();
      await answer(page, "Hide from students");
      await expect.poll(() => simulator.world.deployment("Networks").visible).toBe(false);
      starts.release();
      await button(page, "Tasks").waitFor();
      expect(new Set(simulator.world.desktops.all().map(({ state }) => state))).toEqual(new Set(["Stopped"]));
    });
  });
}

test.describe("a double click", () => {
  test.use({ simulatorOptions: { desktops: 3 } });

  test("does not press the button that the first click put under the pointer", async ({
    simulator,
    computer,
    page,
  }) => {
    const first = card(page, "desktop-001");
    await doubleClick(page, button(first, "Start"), () => expect(button(first, "Stop")).toBeEnabled());

    await computer.isard("delete", "desktop-002", "desktop-003", "--yes");
    await goTo(page, "Trash");
    await expect(button(page, "Restore")).toHaveCount(2);
    await doubleClick(page, button(page, "Restore").first(), () => expect(button(page, "Restore")).toHaveCount(1));
    await goTo(page, "Desktops");
    await expect(page.getByRole("article")).toHaveCount(2);
    expect(sent(simulator, { path: /restore/ })).toHaveLength(1);
    expect(sent(simulator, WRITES.stop)).toEqual([]);
  });
});
