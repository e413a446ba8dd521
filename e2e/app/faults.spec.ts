import { expect, test } from "../support/app";
import { addFlowData, FLOWS, WRITES } from "../support/flows";
import { card, goTo, signIn } from "../support/pages";

test.use({ signedIn: false });

const API = { path: "/api/" };
/** Only where a reply never ends: elsewhere a busy computer must not pass for a silent server. */
const IMPATIENT = { ISARD_HTTP_TIMEOUT: "2" };

/** Strikes the first attempt at each flow's write. */
const onEachWrite = (strike) => (faults, write) => strike(faults, { ...write, times: 1 });

/** The app gets through these with no help, and no complaint. */
const ABSORBED = [
  ["latency", "v4", (faults) => faults.latency(250, API)],
  ["a reset in mid-reply", "v3", onEachWrite((faults, when) => faults.reset(when))],
  ["a reply that never ends", "v4", onEachWrite((faults, when) => faults.neverEnd(when)), IMPATIENT],
  ["a 502 after the work", "v4", onEachWrite((faults, when) => faults.errorPage(502, { ...when, takesEffect: true }))],
  ["a 429", "v4", (faults) => faults.rateLimit({ ...API, method: "GET", times: 1 })],
  ["an expired session", "v4", onEachWrite((faults, when) => faults.expireSessions(when))],
  ["a dropped socket", "v3", onEachWrite((faults, when) => faults.before(() => faults.dropSockets(), when))],
  ["an upgrade from 16 to 17", "v3", onEachWrite((faults, when) => faults.upgrade(when))],
  ["unknown and null fields on 16", "v3", (faults) => [faults.unknownFields(), faults.nullFields()]],
  ["unknown and null fields on 17", "v4", (faults) => [faults.unknownFields(), faults.nullFields()]],
];

/** These are explained, and once they are over the same click works. */
const OUTAGES = [
  ["503 pages", "v4", (faults) => faults.errorPage(503), /503/],
  ["a captive portal", "v3", (faults) => faults.captivePortal(), /web page/],
  ["maintenance", "v4", (faults) => faults.maintenance(), /maintenance/],
  ["a long 429", "v3", (faults) => faults.rateLimit({ retryAfter: 600 }), /busy|too many/i],
  ["resets", "v3", (faults) => faults.reset({ takesEffect: false }), /connection|reply/i],
];

/** `npm test` runs one fault of each list, and `npm run test:slow` runs the others. */
const tagOf = (name) => ({ tag: ["a reset in mid-reply", "maintenance"].includes(name) ? [] : "@slow" });

const notifications = (page) => page.getByRole("region", { name: /Notifications/ });

async function expectSound(page) {
  await expect(page.locator("main")).toBeVisible();
  expect(await page.locator("body").innerText()).not.toMatch(
    /no explanation for|\bat .+:\d+:\d+|\bundefined\b|\bnull\b|\bNaN\b|\[object |<!doctype/i,
  );
}

/** A refusal may be followed by a second request. A write that the server took, or may have taken, may not. */
function expectNothingTwice({ requests }) {
  const taken = requests.filter(({ method, path, status }) => {
    const isWrite = Object.values(WRITES).some((write) => write.path.test(path) && (write.method ?? method) === method);
    return isWrite && !(status >= 400);
  });
  const paths = taken.map(({ path }) => path);
  expect(paths.length).toBeGreaterThan(0);
  expect(paths).toEqual([...new Set(paths)]);
}

for (const [name, api, strike, appEnv = {}] of ABSORBED) {
  test.describe(name, () => {
    test.use({ simulatorOptions: { api, desktops: 0 }, appEnv: { PATH: "", ...appEnv } });

    test("is absorbed by every flow", tagOf(name), async ({ simulator, openApp }) => {
      const { faults, world } = simulator;
      addFlowData(world);
      strike(faults, { path: /\/desktops$/ });
      const { page } = await openApp();
      await signIn(page);
      for (const flow of FLOWS) {
        await test.step(flow.name, async () => {
          await flow.prepare(page);
          faults.clear();
          const struck = [strike(faults, flow.write)].flat();
          await flow.act(page);
          await flow.expectDone(page);
          await expect.poll(() => struck.every(({ hits }) => hits > 0)).toBe(true);
          await expect(page.locator("[aria-busy]:visible")).toHaveCount(0);
          await expectSound(page);
        });
      }
      expectNothingTwice(simulator);
    });
  });
}

for (const [name, api, strike, explanation] of OUTAGES) {
  test.describe(name, () => {
    test.use({ simulatorOptions: { api, desktops: 0 }, appEnv: { PATH: "" } });

    test("is explained by every flow, which works afterwards", tagOf(name), async ({ simulator, openApp }) => {
      const { faults, world } = simulator;
      addFlowData(world);
      const { page } = await openApp();
      await page.getByLabel("User name").waitFor();
      strike(faults);
      await signIn(page);
      await expect(page.getByRole("alert")).toContainText(explanation);
      faults.clear();
      // Maintenance closes the API, and leaves the sign-in open.
      if (name !== "maintenance") await signIn(page);

      for (const flow of FLOWS) {
        await test.step(flow.name, async () => {
          await flow.prepare(page);
          strike(faults);
          await flow.act(page);
          const complaint = flow.errorLocator?.(page) ?? notifications(page).getByRole("listitem");
          await expect(complaint.filter({ hasText: explanation })).toBeVisible();
          await expectSound(page);
          if (!flow.errorLocator) await complaint.filter({ hasText: explanation }).getByRole("button").click();
          faults.clear();
          await (flow.retry ?? flow.act)(page);
          await flow.expectDone(page);
        });
      }
      expectNothingTwice(simulator);
    });
  });
}

test("a password whose reply is lost is not sent again unasked", async ({ page, simulator }) => {
  simulator.faults.reset({ method: "POST", path: "/authentication/login", times: 1 });
  await signIn(page);
  await expect(page.getByRole("alert")).toContainText(new URL(simulator.url).host);
  expect(simulator.auth.counts.passwords).toBe(1);
  await signIn(page);
  await expect(card(page, "desktop-001")).toBeVisible();
});

test.describe("signed in", () => {
  test.use({ signedIn: true, simulatorOptions: { desktops: 0 }, appEnv: { PATH: "" } });
  test.beforeEach(({ simulator }) => addFlowData(simulator.world));

  test("a session revoked in mid-operation waits for a click, and the terminal lives on", async ({
    page,
    simulator,
  }) => {
    const [start, terminal] = FLOWS;
    await terminal.act(page);
    await terminal.expectDone(page);
    await start.prepare(page);
    simulator.faults.revokeSessions(start.write);
    await start.act(page);
    await expect(page.getByText("Signed in elsewhere?")).toBeVisible();
    await expectSound(page);
    await expect(page.getByText("Offline")).toBeHidden();
    expect(simulator.auth.counts.logins).toBe(1);

    await page.getByRole("button", { name: "Sign in again" }).click();
    await signIn(page);
    await start.act(page);
    await start.expectDone(page);
    await page
      .getByRole("navigation", { name: "Open tabs" })
      .getByRole("button", { name: "shell", exact: true })
      .click();
    await terminal.expectDone(page);
    expectNothingTwice(simulator);
  });

  test("a double click on a slow network sends one request", async ({ page, simulator }) => {
    const start = card(page, "idle").getByRole("button", { name: "Start" });
    await start.waitFor();
    let letGo;
    const held = new Promise((resolve) => (letGo = resolve));
    simulator.faults.before(() => held, WRITES.start);
    await start.dblclick();
    await expect(start).toHaveAttribute("aria-busy");
    await card(page, "idle").getByRole("button", { name: "View" }).click();
    await expect(card(page, "idle").getByRole("progressbar")).toBeVisible();
    letGo();
    await expect(page.getByText("Connected", { exact: true })).toBeVisible();
    expect(simulator.requests.filter(({ path }) => WRITES.start.path.test(path))).toHaveLength(1);
  });

  test("an unknown state is shown by its name, until a known one comes", async ({ openApp, simulator }) => {
    const fault = simulator.faults.unknownStates();
    const { page } = await openApp();
    await expect(card(page, "idle")).toContainText("Hibernating");
    await card(page, "idle").getByRole("button", { name: "View" }).click();
    await expect(notifications(page)).toContainText("Hibernating");
    await card(page, "idle").getByRole("button", { name: "Terminal" }).click();
    await expect(page.getByRole("alert")).toContainText("Hibernating");
    await FLOWS.at(-1).prepare(page);
    await expect(page.getByRole("row").nth(1)).toContainText("Hibernating");
    await expectSound(page);

    fault.lift();
    simulator.faults.dropSockets();
    await FLOWS.at(-1).act(page);
    await FLOWS.at(-1).expectDone(page);
  });

  test("empty lists have their empty states, and fill again", async ({ openApp, simulator }) => {
    const fault = simulator.faults.emptyLists();
    const { page } = await openApp();
    await page.getByRole("button", { name: "New desktop" }).click();
    await expect(page.getByRole("dialog")).toContainText(/no templates/i);
    await page.keyboard.press("Escape");
    for (const name of ["Templates", "Media", "Bookings", "Trash", "Desktops", "Classes"]) {
      await goTo(page, name);
      await expect(page.getByRole("region", { name }).getByRole("heading", { name: /^No |empty/ })).toBeVisible();
    }
    fault.lift();
    simulator.faults.dropSockets();
    await expect(page.getByRole("link", { name: "Networks" })).toBeVisible();
    await goTo(page, "Desktops");
    await expect(card(page, "idle")).toBeVisible();
  });

  test("every page explains maintenance, and comes back by itself", async ({ openApp, simulator }) => {
    simulator.world.addMedia({ name: "Rescue disk" });
    const fault = simulator.faults.maintenance();
    const { page } = await openApp();
    for (const name of ["Desktops", "Media", "Bookings", "Trash", "Classes", "Templates"]) {
      await goTo(page, name);
      await expect(page.getByRole("region", { name }).getByRole("alert")).toContainText("maintenance");
    }
    fault.lift();
    await expect(page.getByRole("row", { name: /Fedora Server/ })).toBeVisible();
    await goTo(page, "Desktops");
    await expect(card(page, "idle")).toBeVisible();
    await goTo(page, "Media");
    await expect(page.getByRole("row", { name: /Rescue disk/ })).toBeVisible();
  });

  test.describe("with a server that has gone silent", () => {
    test.use({ appEnv: IMPATIENT });

    test("the list gives up, says so, and comes back", async ({ openApp, simulator }) => {
      const fault = simulator.faults.neverEnd(API);
      const { page } = await openApp();
      await expect(page.getByRole("alert")).toContainText(new URL(simulator.url).host);
      await expectSound(page);
      fault.lift();
      await expect(card(page, "idle")).toBeVisible();
    });
  });
});
