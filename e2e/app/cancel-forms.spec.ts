// Closing a dialog cancels its call.
import { expect, test } from "../support/app";
import { fromMenu, holdRequests, toasts } from "../support/pages";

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
