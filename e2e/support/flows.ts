// The app's main flows, for the fault matrix. Each has a desktop of its own, and one write.
import { expect } from "@playwright/test";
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
}

const toList = async (page) => {
  await goTo(page, "Desktops");
  await card(page, "idle").waitFor();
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
