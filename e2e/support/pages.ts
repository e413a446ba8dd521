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
