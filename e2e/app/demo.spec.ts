import { readdirSync } from "node:fs";
import { expect, test } from "../support/app";
import { answer, card } from "../support/pages";

test.use({ signedIn: false });

test("the demo opens signed in, books a GPU for a terminal, and leads to a real server @both", async ({
  openApp,
  computer,
  simulator,
}) => {
  const { page } = await openApp({ args: ["--demo"] });
  await expect(page.getByText("Demo", { exact: true })).toBeVisible();
  await card(page, "Blender studio").getByRole("button", { name: "Terminal" }).click();
  await answer(page, "Book and start");
  await expect(page.locator(".xterm-rows")).toContainText(/demo shell/i);
  expect(readdirSync(computer.home)).not.toContain(".ssh");
  expect(simulator.requests).toEqual([]);

  await page.getByRole("button", { name: "Add a real server" }).click();
  await expect(page.getByRole("heading", { name: /sign in/i })).toBeVisible();
  await expect(page.getByText("Demo", { exact: true })).toBeHidden();
});
