import { join } from "node:path";
import { expect, test } from "../support/app";
import { ROOT } from "../support/environment";
import { answer, card, goTo } from "../support/pages";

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

test("terminal", async ({ page }) => {
  await card(page, "Python workshop").getByRole("button", { name: "Terminal" }).click();
  await expect(page.locator(".xterm-rows")).toHaveText(/\$\s*$/);
  await page.keyboard.type("mkdir exercises; echo 'print(2 + 2)' > sum.py; ls\n");
  await expect(page.locator(".xterm-rows")).toContainText("README.txt");
  await page.getByRole("button", { name: "Files", exact: true }).click();
  await expect(page.getByRole("complementary")).toContainText("sum.py");
  await expect(page.getByRole("region", { name: /Notifications/ }).getByRole("listitem")).toHaveCount(0);
  await shoot(page, "terminal");
});

test("class", async ({ page }) => {
  await goTo(page, "Classes");
  await page.getByRole("link", { name: "Networks 1A" }).click();
  await page.getByRole("radio", { name: "Screens" }).click();
  const isPainted = (canvas) => canvas.width > 0 && canvas.getContext("2d").getImageData(5, 5, 1, 1).data[3] > 0;
  await expect(page.locator("main canvas")).toHaveCount(5);
  for (const canvas of await page.locator("main canvas").all()) {
    await expect.poll(() => canvas.evaluate(isPainted)).toBe(true);
  }
  await shoot(page, "class-wall");

  await page.getByRole("button", { name: "More actions for Networks 1A" }).click();
  await page.getByRole("menuitem", { name: "Run a command" }).click();
  await page.getByRole("textbox", { name: "Command" }).fill("ls");
  await answer(page, "Run");
  await expect(page.getByText(/^It worked for/)).toBeVisible();
  await expect(page.locator("[aria-label^=Notifications] li")).toHaveCount(0);
  await shoot(page, "class-results");
});
