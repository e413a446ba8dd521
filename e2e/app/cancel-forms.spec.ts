// Closing a dialog cancels its call.
import { expect, test } from "../support/app";
import { answer, card, fromMenu, holdRequests, toasts } from "../support/pages";

const NAME = "desktop-001";

test("closing the ports dialog cancels the sharing of a desktop", async ({ simulator, page }) => {
  simulator.world.setState(NAME, "Started");
  await fromMenu(page, NAME, "Ports and sharing");
  const share = page.getByRole("dialog").getByRole("switch");
  await share.waitFor();
  const read = holdRequests(simulator, { method: "GET", path: /bastion/ });
  await share.click();
  await read.arrived;
  await page.keyboard.press("Escape");
  await expect(toasts(page).filter({ hasText: "Cancelled" })).toBeVisible();
  read.release();
  await fromMenu(page, NAME, "Ports and sharing");
  await expect(share).not.toBeChecked();
  expect(simulator.world.target(NAME).http.enabled).toBe(false);
});

test("Cancel in the file name dialog cancels the new folder", async ({ simulator, page }) => {
  await card(page, NAME).getByRole("button", { name: "Terminal" }).click();
  await page.getByRole("button", { name: "Files", exact: true }).click();
  const pane = page.getByRole("complementary", { name: `Files of ${NAME}` });
  await expect(pane).toContainText("README.txt");
  const fillNewFolder = async (name) => {
    await pane.getByRole("button", { name: "Folder actions" }).click();
    await page.getByRole("menuitem", { name: "New folder" }).click();
    await page.getByRole("dialog").getByLabel("Name").fill(name);
  };
  // Without its connection, the call has to ask the server first.
  simulator.dropConnections();
  await fillNewFolder("unwanted");
  const read = holdRequests(simulator, { method: "GET", path: /bastion/ });
  await answer(page, "Create");
  await read.arrived;
  await answer(page, "Cancel");
  await expect(toasts(page).filter({ hasText: "Cancelled" })).toBeVisible();
  read.release();
  await fillNewFolder("wanted");
  await answer(page, "Create");
  await expect(pane.getByRole("button", { name: "wanted", exact: true })).toBeVisible();
  await expect(pane).not.toContainText("unwanted");
});
