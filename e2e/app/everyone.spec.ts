import { expect, expectAccessible, test } from "../support/app";
import { answer, card, goTo } from "../support/pages";

// The demo school.
test.use({ simulatorOptions: { desktops: undefined } });

for (const [locale, title, start] of [
  ["ca-ES", "Escriptoris", "Engega"],
  ["es-ES", "Escritorios", "Arrancar"],
  ["de-DE", "Desktops", "Start"],
]) {
  test(`a system in ${locale} gets "${title}"`, async ({ openApp }) => {
    const { page } = await openApp({ locale });
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    await expect(card(page, "Databases").getByRole("button", { name: start })).toBeVisible();
  });
}

test("the language and the theme can be chosen, and errors follow the language", async ({ page, simulator }) => {
  await goTo(page, "Settings");
  await expectAccessible(page);
  await page.getByLabel("Theme").selectOption("Dark");
  await page.getByLabel("Language").selectOption("Català");
  await goTo(page, "Escriptoris");
  simulator.world.setQuota({ running: 0 });
  await card(page, "Databases").getByRole("button", { name: "Engega" }).click();
  await expect(page.getByRole("region", { name: /Notificacions/ })).toContainText(/atura/i);
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.locator("html")).toHaveAttribute("lang", "ca");
});

test("the keyboard alone reaches a desktop, its details, its menu and a dialog", async ({ page }) => {
  const desktop = card(page, "Databases");
  const tabTo = async (control) => {
    for (
      let presses = 0;
      presses < 60 && !(await control.evaluate((node) => node === document.activeElement));
      presses++
    ) {
      await page.keyboard.press("Tab");
    }
    await expect(control).toBeFocused();
  };
  const name = desktop.getByRole("button", { name: "Databases", exact: true });
  await tabTo(name);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("complementary")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(name).toBeFocused();

  const more = desktop.getByRole("button", { name: /More actions/ });
  await tabTo(more);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("menuitem").first()).toBeFocused();
  await page.keyboard.press("End");
  await expect(page.getByRole("menuitem", { name: "Delete…" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(more).toBeFocused();

  await tabTo(desktop.getByRole("button", { name: "Start" }));
  await page.keyboard.press("Space");
  await expect(desktop).toContainText("Running");
  await expect(desktop.getByRole("button", { name: "Stop", exact: true })).toBeFocused();
});

for (const [zoom, viewport] of [
  ["100%", { width: 1366, height: 768 }],
  ["200%", { width: 683, height: 384 }],
]) {
  test(`every page fits 1366×768 at ${zoom}, in Spanish`, async ({ openApp }) => {
    const { page } = await openApp({ viewport, locale: "es-ES" });
    const overflowing = (selector) =>
      page
        .locator(selector)
        .evaluateAll((nodes) =>
          nodes.filter((node) => node.scrollWidth > node.clientWidth + 1).map((node) => node.textContent),
        );
    await expect(page.getByRole("article").first()).toBeInViewport();
    expect(await overflowing("article")).toEqual([]);
    const links = await page.getByRole("navigation", { name: "Secciones" }).getByRole("link").all();
    expect(links.length).toBeGreaterThan(5);
    for (const link of links) {
      await link.click();
      await expect(page.getByRole("heading", { level: 1 })).toHaveText(await link.textContent());
      expect(await overflowing("html, main")).toEqual([]);
    }
    await goTo(page, "Escritorios");
    await page.getByRole("button", { name: "Nuevo escritorio" }).click();
    await expect(page.getByRole("button", { name: "Crear" })).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole("radio", { name: /Debian/ })).toBeInViewport();
    await expect(page.getByRole("radio", { name: /Debian/ })).toBeFocused();
    await page.getByRole("radio", { name: /Debian/ }).check();

    const name = page.getByRole("textbox", { name: "Nombre" });
    await name.fill("ab");
    await answer(page, "Crear");
    await expect(name).toBeFocused();
    await expect(name).toHaveAccessibleDescription("Usa al menos 4 caracteres.");
    await name.fill("Databases");
    await expect(name).toHaveAccessibleDescription("");
    await answer(page, "Crear");
    await expect(page.getByRole("dialog").getByRole("alert")).toBeInViewport();
  });
}

test.describe("a thousand desktops", () => {
  test.use({ simulatorOptions: { desktops: 1000 } });

  test("are drawn only where they are seen, and terminal and console code waits to be opened", async ({ page }) => {
    await expect(card(page, "desktop-001")).toBeVisible();
    expect(await page.getByRole("article").count()).toBeLessThan(30);
    await page.getByRole("region", { name: "Desktops" }).evaluate((list) => list.scrollTo(0, list.scrollHeight));
    await expect(card(page, "desktop-1000")).toBeInViewport();

    const loaded = async () => {
      const urls = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
      const replies = await Promise.all(urls.filter((url) => url.endsWith(".js")).map((url) => page.request.get(url)));
      const code = (await Promise.all(replies.map((reply) => reply.text()))).join();
      return { xterm: code.includes("xterm-char-measure-element"), noVnc: code.includes("Invalid server version") };
    };
    expect(await loaded()).toEqual({ xterm: false, noVnc: false });
    await card(page, "desktop-1000").getByRole("button", { name: "Terminal" }).click();
    await expect.poll(loaded).toEqual({ xterm: true, noVnc: false });
    await page.evaluate(() => location.assign("#/console/any"));
    await expect.poll(loaded).toEqual({ xterm: true, noVnc: true });
  });
});
