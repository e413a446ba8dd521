import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "../support/app";
import { answer, goTo, toasts } from "../support/pages";
import { startVpn } from "../support/vpn";

const press = (page, name) => page.getByRole("button", { name }).click();

for (const api of ["v3", "v4"]) {
  test.describe(`on ${api}`, () => {
    test.use({ simulatorOptions: { api, desktops: 1 } });

    test("the password and the e-mail address are changed in Settings", async ({ page, simulator: { world } }) => {
      Object.assign(world.settings.passwordPolicy, { digits: 1, old_passwords: 3 });
      await goTo(page, "Settings");
      await press(page, "Change the password…");
      const dialog = page.getByRole("dialog");
      await dialog.getByLabel("Current password", { exact: true }).fill("demo-teacher");
      await dialog.getByLabel("New password", { exact: true }).fill("una de nova");
      await dialog.getByLabel("New password again").fill("una de nova");
      await expect(dialog.getByRole("listitem").filter({ has: page.getByLabel("Met") })).toHaveText([/8 characters/]);
      await expect(dialog.getByRole("button", { name: "Change", exact: true })).toBeDisabled();
      if (api === "v4") await expectAccessible(page);
      await dialog.getByLabel("New password", { exact: true }).fill("una de nova 1");
      await dialog.getByLabel("New password again").fill("una de nova 1");
      await answer(page, "Change");
      await expect(toasts(page)).toContainText(["Your password is changed"]);
      expect(world.user(world.teacher.id).password).toBe("una de nova 1");

      await press(page, "Change the e-mail address…");
      await dialog.getByLabel("E-mail address").fill("marta@school.example");
      await answer(page, "Change");
      if (api === "v3") await answer(page, "Continue");
      await expect(page.getByText("marta@school.example", { exact: true })).toBeVisible();
      await expect(page.getByRole("button", { name: "Sign in again" })).toHaveCount(api === "v3" ? 1 : 0);
    });
  });
}

test.describe("with one desktop", () => {
  test.use({ simulatorOptions: { desktops: 1 } });

  test("the VPN file is saved privately and renewed, and the API key is deleted", async ({
    page,
    computer,
    simulator,
  }) => {
    const { world, auth } = simulator;
    auth.sessions.issueApiKey({ user_id: world.teacher.id }, 600);
    await goTo(page, "Settings");
    await press(page, "Save the VPN file");
    await expect(page.getByRole("dialog")).toContainText("holds your private key");
    await expectAccessible(page);
    await answer(page, "Close");
    const path = join(computer.home, "Downloads", "isard-vpn.conf");
    expect(readFileSync(path, "utf8")).toContain(world.user(world.teacher.id).vpn.privateKey);
    if (process.platform !== "win32") expect(statSync(path).mode & 0o777).toBe(0o600);

    await press(page, "Renew the keys…");
    await answer(page, "Renew");
    await expect(toasts(page)).toContainText(["keys are renewed"]);
    expect(readFileSync(path, "utf8")).not.toContain(world.user(world.teacher.id).vpn.privateKey);

    await press(page, "Delete the API key…");
    await answer(page, "Delete");
    await expect(page.getByRole("button", { name: "Delete the API key…" })).toHaveCount(0);
    expect(auth.sessions.apiKeyOf(world.teacher.id)).toBeUndefined();
  });

  test("the terminal goes through the VPN, and asks about a new host key", async ({ simulator, computer, openApp }) => {
    const { world } = simulator;
    const vpn = await startVpn(simulator, "desktop-001");
    try {
      Object.assign(computer.env, vpn.env);
      await computer.isard("exec", "desktop-001", "--", "true");
      world.desktops.update(world.desktop("desktop-001").id, { resets: 1 });
      const { page } = await openApp();
      await press(page, "Terminal");
      await expect(page.getByRole("dialog")).toContainText("normal after a reset");
      await answer(page, "Trust it");
      await expect(page.locator(".xterm-rows:visible")).toHaveText(/\$\s*$/);
    } finally {
      vpn.close();
    }
  });
});
