import { expect, test } from "../support/app";
import { goTo } from "../support/pages";

test.use({ signedIn: false });

test("the demo builds a template from Fedora's newest release without leaving this computer", async ({ openApp }) => {
  const { page } = await openApp({ args: ["--demo"] });
  const press = (name) => page.getByRole("main").getByRole("button", { name, exact: true }).first().click();
  await goTo(page, "Templates");
  await press("Build from an ISO");
  await expect(page.getByRole("radio", { name: /Fedora Server/ })).toBeFocused();
  await page.keyboard.press("Enter");
  await page.getByLabel("Host name").fill("aula");
  await page.getByLabel("User name").fill("alumne");
  await page.getByLabel("Password", { exact: true }).fill("a long password");
  await expect(page.getByText("The password goes to 127.0.0.1")).toBeVisible();
  await press("Publish the seed");
  await press("Build");
  await expect(page.getByRole("heading", { name: /fedora-server-44. is ready/ })).toBeVisible();
});
