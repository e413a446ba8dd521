// The app's main flows, for the fault matrix. Each has a desktop of its own, and one write.
import { join } from "node:path";
import { expect } from "@playwright/test";
import { ROOT } from "./environment";
import { answer, card, goTo } from "./pages";

/** Matches each flow's write request, on either generation. */
export const WRITES = {
  start: { path: /\/start(\/|$)/ },
  stop: { path: /\/stop(\/|$)/ },
  create: { method: "POST", path: /\/(persistent_desktop|item\/desktop)$/ },
};

export function addFlowData(world) {
  for (const name of ["idle", "shell", "screen"]) world.addDesktop({ name });
  world.addDesktop({ name: "busy", state: "Started" });
  world.addDeployment({ name: "Networks", allowed: { groups: [world.addClass("1A", 2).group.id] } });
  const { group } = world.addClass("1B", 0);
  world.addUser({ username: "pupil", name: "Pau Mas", role: "user", groupId: group.id });
  for (const name of ["Practice", "Finals"]) world.addDeployment({ name, allowed: { groups: [group.id] } });
}

const toList = async (page) => {
  await goTo(page, "Desktops");
  await card(page, "idle").waitFor();
};
const toClassPage = (name, button) => async (page) => {
  await goTo(page, "Classes");
  await page.getByRole("link", { name }).click();
  await page.getByRole("button", { name: button, exact: true }).click();
};
const press = (desktop, name) => (page) => card(page, desktop).getByRole("button", { name, exact: true }).click();

/**
 * A flow's error appears in a notification, unless it has an `errorLocator`. It is retried with `retry`, or else `act`.
 */
export const FLOWS = [
  {
    name: "start",
    write: WRITES.start,
    prepare: toList,
    act: press("idle", "Start"),
    expectDone: (page) => expect(card(page, "idle")).toContainText("Running"),
  },
  {
    name: "terminal",
    write: WRITES.start,
    prepare: toList,
    act: press("shell", "Terminal"),
    errorLocator: (page) => page.getByRole("alert"),
    retry: (page) => page.getByRole("button", { name: "Start and connect" }).click(),
    expectDone: (page) => expect(page.locator(".xterm-rows:visible")).toHaveText(/\$\s*$/),
  },
  {
    name: "view",
    write: WRITES.start,
    prepare: toList,
    act: press("screen", "View"),
    expectDone: (page) => expect(page.locator("main canvas:visible")).toBeFocused(),
  },
  {
    name: "stop",
    write: WRITES.stop,
    prepare: toList,
    act: press("busy", "Stop"),
    expectDone: (page) => expect(card(page, "busy")).toContainText("Stopped"),
  },
  {
    name: "create",
    write: WRITES.create,
    async prepare(page) {
      await page.getByRole("button", { name: "New desktop" }).click();
      await page.getByLabel("Name", { exact: true }).fill("fresh");
    },
    act: (page) => answer(page, "Create"),
    errorLocator: (page) => page.getByRole("dialog").getByRole("alert"),
    expectDone: (page) => expect(page.getByRole("complementary", { name: /fresh/ })).toContainText("Stopped"),
  },
  {
    name: "checks",
    write: WRITES.start,
    prepare: toClassPage("Practice", "Checks"),
    async act(page) {
      await page.getByRole("button", { name: "Choose a file" }).click();
      await page.getByLabel("Checks file").fill(join(ROOT, "e2e/fixtures/checks.yaml"));
      await page.getByRole("checkbox", { name: /^Start the desktops/ }).click();
      await answer(page, "Run checks");
    },
    errorLocator: (page) => page.getByRole("alert"),
    expectDone: (page) => expect(page.getByRole("row", { name: /pupil/ })).toHaveText(/\)10$/),
  },
  {
    name: "exam",
    write: WRITES.start,
    async prepare(page) {
      await toClassPage("Finals", "Exam")(page);
      await page.getByRole("button", { name: "New exam" }).click();
      await page.getByLabel("Folder to hand out and collect").fill(join(ROOT, "schemas"));
      await page.getByLabel("Folder for the answers").fill("~/answers");
    },
    act: (page) => answer(page, "Begin"),
    errorLocator: (page) => page.getByRole("dialog").getByRole("alert"),
    async expectDone(page) {
      await page
        .getByRole("dialog", { name: /^Begin an exam/ })
        .getByRole("button", { name: "Begin" })
        .click();
      await page.getByRole("button", { name: "Finish" }).click();
      await answer(page, "Finish");
      await expect(page.getByRole("row", { name: /pupil/ })).toContainText("Finished");
    },
  },
  {
    name: "class start",
    write: WRITES.start,
    async prepare(page) {
      await goTo(page, "Classes");
      await page.getByRole("link", { name: "Networks" }).click();
      await page.getByRole("table", { name: "Students" }).waitFor();
    },
    act: (page) => page.getByRole("button", { name: "Start all" }).click(),
    expectDone: (page) => expect(page.getByText('The desktops of "Networks" are running.').first()).toBeVisible(),
  },
];
