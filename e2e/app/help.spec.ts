import { expect, expectAccessible, test } from "../support/app";

const title = (page) => page.getByRole("dialog").getByRole("heading", { level: 1 });

test("Help opens the teacher's guide with its pictures, follows links and keeps the place @both", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.getByRole("navigation").getByRole("button", { name: "Help" }).click();
  await expect(title(page)).toHaveText("Teacher's guide");
  const address = page.url();
  const pictures = page.getByRole("article").getByRole("img");
  await expect.poll(() => pictures.first().evaluate((image) => image.naturalWidth)).toBeGreaterThan(500);
  await expectAccessible(page);

  const link = page.getByRole("article").locator('a[href="#docs/reference/exams.md"]').first();
  await link.click();
  await expect(title(page)).toHaveText("Exams");
  await page.getByRole("button", { name: "Back" }).click();
  await expect(link).toBeInViewport();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.keyboard.press("F1");
  await expect(link).toBeInViewport();

  await page.getByRole("navigation", { name: "Contents" }).getByRole("link", { name: "Scripting" }).click();
  await page.getByRole("link", { name: "exit code" }).click();
  await expect(page.getByRole("heading", { name: "Exit status" })).toBeInViewport();
  expect(page.url()).toBe(address);
  // The manual is loaded only now, and from the app itself.
  expect(requests).toContainEqual(expect.stringContaining("help-dialog"));
  expect(new Set(requests.map((url) => new URL(url).host))).toEqual(new Set([new URL(address).host]));
});

test.describe("before signing in", () => {
  test.use({ signedIn: false });

  test("Help opens the student's guide in the user's language", async ({ openApp }) => {
    const { page } = await openApp({ locale: "ca-ES", viewport: { width: 683, height: 384 } });
    await page.getByRole("button", { name: "Ajuda" }).click();
    await expect(title(page)).toHaveText("Guia de l'alumnat");
    await expect(page.getByRole("article")).toHaveAttribute("lang", "ca");
    await page.getByRole("link", { name: "English" }).click();
    await expect(title(page)).toHaveText("Student's guide");
  });

  test("the Help menu opens it too @electron", async ({ app: { page, electron } }) => {
    await expect(page.getByRole("button", { name: "Help" })).toBeVisible();
    await electron.evaluate(({ Menu }) => Menu.getApplicationMenu().items.at(-1).submenu.items[0].click());
    await expect(title(page)).toHaveText("Student's guide");
  });
});
