import { expect } from "@playwright/test";
// Navigation helpers that several specs share.

export const card = (page, name) => page.getByRole("article", { name, exact: true });

export const goTo = (page, name) => page.getByRole("navigation").getByRole("link", { name }).click();

export const answer = (page, name) => page.getByRole("dialog").getByRole("button", { name, exact: true }).click();

export async function fromMenu(page, desktop, item) {
  await card(page, desktop)
    .getByRole("button", { name: /^More actions/ })
    .click();
  await page.getByRole("menuitem", { name: item }).click();
}

export async function signIn(page, username = "teacher", password = `demo-${username}`) {
  await page.getByLabel("User name").fill(username);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
}

/** Fills a path field: by typing in a browser, and through the file picker in Electron, where typing is refused. */
export async function choosePath({ page, electron }, label, path) {
  const field = page.getByLabel(label);
  if (!electron) return field.fill(path);
  await electron.evaluate(({ dialog }, picked) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [picked] });
  }, path);
  await field.locator("..").getByRole("button").first().click();
  await expect(field).toHaveValue(path);
}

export const toasts = (page) => page.getByRole("region", { name: /Notifications/ }).getByRole("listitem");

/** Holds the matching requests before the server sees them. `arrived` resolves at the first, and `release` lets all go. */
export function holdRequests({ faults }, when) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const arrived = new Promise((resolve) => faults.before(() => resolve() ?? released, when));
  return { arrived, release };
}
