import { join } from "node:path";
import { expect, test } from "../support/app";
import { ROOT } from "../support/environment";
import { card, goTo } from "../support/pages";

test.use({ simulatorOptions: { desktops: undefined }, appEnv: { PATH: "" } });

async function shoot(page, name) {
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(ROOT, "docs/images", `${name}.png`) });
}

test("desktops", async ({ page }) => {
  await card(page, "Python workshop").getByRole("button", { name: "Favourite" }).click();
  await expect(page.getByRole("article").first()).toContainText("Python workshop");
  await page.getByRole("heading", { level: 1 }).click();
  await shoot(page, "desktops");

  await page.getByRole("button", { name: "New desktop" }).click();
  await page.getByRole("radio", { name: /Debian/ }).check();
  await shoot(page, "new-desktop");
  await page.keyboard.press("Escape");

  await page.emulateMedia({ colorScheme: "dark" });
  await page.getByRole("radio", { name: "Table" }).click();
  await page.getByRole("button", { name: "Web server", exact: true }).click();
  await expect(page.getByRole("complementary")).toContainText("Processors");
  await shoot(page, "details");
});

test("console", async ({ page }) => {
  await card(page, "Python workshop").getByRole("button", { name: "View" }).click();
  await expect(page.getByText("Connected", { exact: true })).toBeVisible();
  await page.keyboard.type("Bon dia!", { delay: 80 });
  await shoot(page, "console");
});

test("templates", async ({ page }) => {
  await goTo(page, "Templates");
  await expect(page.getByText("Debian Minimal")).toBeVisible();
  await shoot(page, "templates");
});
