import { expect, expectAccessible, test } from "../support/app";
import { goTo } from "../support/pages";

const check = (page, name) => page.getByRole("listitem").filter({ has: page.getByText(name, { exact: true }) });

// With no programs on PATH, this is a computer without virt-viewer.
test.use({ appEnv: { PATH: "" } });

test("the checks say what is wrong and what to do, and see it mended", async ({ page, simulator }) => {
  const outage = simulator.faults.errorPage(502);
  await goTo(page, "Settings");
  await page.getByRole("button", { name: "Check my setup" }).click();
  await expect(check(page, "Server version")).toContainText("502");
  await expect(check(page, "Viewer")).toContainText(/not installed.*built-in console/);
  await expect(page.getByRole("region", { name: "Check my setup" }).getByRole("listitem")).toHaveCount(12);
  await expectAccessible(page);

  outage.lift();
  await page.getByRole("button", { name: "Check again" }).click();
  await expect(check(page, "Session")).toContainText("Signed in as Marta Puig");
  await expect(check(page, "SSH bastion")).toContainText("It answers");
  await page.getByRole("button", { name: "Copy the report" }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/viewer: .*GET https:/s);
});

test.describe("before signing in", () => {
  test.use({ signedIn: false });

  test("the checks are at hand too", async ({ page }) => {
    await page.getByRole("button", { name: "Check my setup" }).click();
    await expect(check(page, "Server version")).toContainText("IsardVDI 17");
    await expect(check(page, "Session")).toContainText(/not signed in/i);
  });
});
