import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "../support/app";
import { choosePath, signIn } from "../support/pages";
import { startTestSimulator } from "../support/simulator";

test.use({ simulatorOptions: { desktops: 1 } });

const button = (page, name) => page.getByRole("button", { name, exact: true });
const desktop = (page, name = "desktop-001") => page.getByText(name).first();

async function fromAccountMenu(page, name, role = "menuitem") {
  await page.getByRole("button", { name: /^Account/ }).click();
  await page.getByRole(role, { name }).click();
}

function storedText({ configDir }) {
  const paths = readdirSync(configDir, { recursive: true }).map((name) => join(configDir, name));
  const files = paths.filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  return files.map((path) => readFileSync(path, "utf8")).join("\n");
}

test.describe("on a first run", () => {
  test.use({
    signedIn: false,
    appEnv: { NODE_EXTRA_CA_CERTS: undefined },
    simulatorOptions: { desktops: 1, certificate: "self-signed" },
  });

  test("a certificate, a category, a wrong password and the terms; then the CLI is signed in too @both", async ({
    simulator,
    computer,
    openApp,
  }) => {
    simulator.world.addCategory({ name: "Evening School" });
    simulator.auth.require("teacher", "disclaimer");
    const { page } = await openApp();
    await expect(page.getByRole("dialog")).toContainText(simulator.certificate.fingerprint);
    await button(page, "Cancel").click();
    await expect(page.getByRole("alert")).toContainText("is not trusted");
    expect(simulator.requests).toEqual([]);

    await page.getByLabel("Server", { exact: true }).fill(`${simulator.url.toUpperCase()}/desktops`);
    await button(page, "Continue").click();
    await button(page, "Trust it").click();
    await page.getByLabel("Category or school").selectOption("Demo School");
    await signIn(page, "teacher", "wrong");
    await expect(page.getByRole("alert")).toContainText("did not accept the user name or password");
    expect(simulator.auth.counts.passwords).toBe(1);
    await expectAccessible(page);

    await signIn(page);
    await expect(page.getByRole("dialog")).toContainText("These desktops are for schoolwork.");
    await button(page, "Accept").click();
    await expect(desktop(page)).toBeVisible();
    expect((await computer.isard("whoami")).stdout).toContain("Marta Puig");
  });
});

test("signed in elsewhere, the app waits for a click; it follows the CLI's logout", async ({
  simulator,
  computer,
  page,
}) => {
  await expect(desktop(page)).toBeVisible();
  simulator.auth.signIn("teacher");
  simulator.faults.dropSockets();
  await expect(page.getByText("Signed in elsewhere?")).toBeVisible();
  expect(simulator.auth.counts.logins).toBe(1);

  await button(page, "Sign in again").click();
  await signIn(page);
  await expect(page.getByText("Signed in elsewhere?")).toHaveCount(0);
  simulator.world.addDesktop({ name: "made-later" });
  await expect(desktop(page, "made-later")).toBeVisible();

  await computer.isard("logout");
  await expect(page.getByLabel("Password")).toBeVisible();
  await expect(page.getByText("made-later")).toHaveCount(0);
});

test.describe("on a shared computer", () => {
  test.use({ signedIn: false });

  test("nothing of an unremembered user is stored, and the next sees nothing of them", async ({
    simulator,
    computer,
    openApp,
  }) => {
    const { id: userId } = simulator.world.addUser({ username: "aina" });
    simulator.world.addDesktop({ name: "of-aina", userId });
    const { page } = await openApp();
    await page.getByLabel("Do not remember me").check();
    await expect(page.getByText("isard command also ends it")).toBeVisible();
    await signIn(page);
    await expect(desktop(page)).toBeVisible();
    await expect(computer.isard("whoami")).rejects.toMatchObject({ code: 4 });
    expect(storedText(computer)).not.toMatch(/eyJ|desktop-001|Marta/);

    await fromAccountMenu(page, "Sign out");
    await expect(page.getByLabel("User name")).toHaveValue("");
    await expect.poll(() => simulator.auth.isSignedIn("teacher")).toBe(false);
    await signIn(page, "aina");
    await expect(desktop(page, "of-aina")).toBeVisible();
    await expect(page.locator("body")).not.toContainText(/desktop-001|Marta/);
  });
});

test("a second server is added, switched to and removed", async ({ simulator, app, page }) => {
  const other = await startTestSimulator({ api: "v3", desktops: 0 });
  try {
    other.world.addDesktop({ name: "far-away" });
    await fromAccountMenu(page, "Add a server");
    await page.getByLabel("Server", { exact: true }).fill(other.url);
    await page.getByText("More options").click();
    await page.getByLabel("Profile name").fill("college");
    await choosePath(app, "CA certificate file", other.caFile);
    await button(page, "Continue").click();
    await signIn(page);
    await expect(desktop(page, "far-away")).toBeVisible();
    await expect(page.getByText("desktop-001")).toHaveCount(0);

    await fromAccountMenu(page, new URL(simulator.url).host, "menuitemradio");
    await expect(desktop(page)).toBeVisible();

    await page.getByRole("link", { name: "Settings" }).click();
    await button(page, "Remove college").click();
    await expect(page.getByRole("dialog")).toContainText(new URL(other.url).host);
    await button(page, "Remove").click();
    await expect.poll(() => other.auth.isSignedIn("teacher")).toBe(false);
    // An open dialog hides the page's buttons from this locator.
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await expect(button(page, "Remove college")).toHaveCount(0);
  } finally {
    await other.close();
  }
});

test("the API key switch warns first, and the key outlasts a login elsewhere", async ({
  simulator,
  computer,
  page,
}) => {
  await page.getByRole("link", { name: "Settings" }).click();
  const toggle = page.getByRole("switch", { name: /API key/ });
  await toggle.click();
  await expect(page.getByRole("dialog")).toContainText("one key per user");
  expect(simulator.auth.counts.apiKeys).toBe(0);
  await button(page, "Create the key").click();
  await expect(toggle).toBeChecked();

  simulator.auth.signIn("teacher");
  simulator.faults.dropSockets();
  simulator.world.addDesktop({ name: "made-later" });
  await page.getByRole("link", { name: "Desktops" }).click();
  await expect(desktop(page, "made-later")).toBeVisible();
  expect((await computer.isard("whoami")).stdout).toContain("API key");
});
