import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "../support/app";
import { ROOT } from "../support/environment";
import { answer, card, choosePath, goTo, signIn, toasts } from "../support/pages";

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

const CHECKS = `title: First steps
checks:
  - { name: The guest answers, run: hostname }
  - { name: The folder is there, run: test -d uf1 }
  - { name: The answer has your user name, run: cat uf1/answer.txt, expect: { contains: "\${student}" }, weight: 3 }
`;

const isOfClass = ({ name }) => name === "Networks 1A";

async function openRunningClass(page, { world }) {
  for (const { id } of world.desktops.filter(isOfClass)) world.setState(id, "Started");
  await goTo(page, "Classes");
  await page.getByRole("link", { name: "Networks 1A" }).click();
}

test("checks", async ({ app, page, computer, simulator }) => {
  await openRunningClass(page, simulator);
  const { world, bastion } = simulator;
  for (const [index, { id, userId }] of world.desktops.filter(isOfClass).entries()) {
    const answerText = index % 3 === 0 ? "" : world.users.get(userId).username;
    if (index % 5 !== 2) bastion.guests.demo(id).files.write("/home/isard/uf1/answer.txt", answerText);
  }
  writeFileSync(join(computer.home, "checks.yaml"), CHECKS);
  await page.getByRole("button", { name: "Checks" }).click();
  await page.getByRole("button", { name: "Choose a file" }).click();
  await choosePath(app, "Checks file", "~/checks.yaml");
  await answer(page, "Run checks");
  await expect(page.getByRole("row", { name: /\d$/ }).filter({ hasText: /student\d/ })).toHaveCount(12);
  await expect(toasts(page)).toHaveCount(0);
  await shoot(page, "checks");
});

test("exam", async ({ app, page, computer, simulator }) => {
  await openRunningClass(page, simulator);
  mkdirSync(join(computer.home, "uf1"));
  writeFileSync(join(computer.home, "uf1/task.txt"), "Write your user name in answer.txt");
  await page.getByRole("button", { name: "Exam", exact: true }).click();
  await page.getByRole("button", { name: "New exam" }).click();
  await choosePath(app, "Folder to hand out and collect", "~/uf1");
  await choosePath(app, "Folder for the answers", "~/answers");
  await answer(page, "Begin");
  await page
    .getByRole("dialog", { name: /^Begin an exam/ })
    .getByRole("button", { name: "Begin" })
    .click();
  await page.getByRole("button", { name: /^More time for Biel Roca/ }).click();
  await answer(page, "Extend");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(toasts(page)).toHaveCount(0);
  // The home is a temporary folder with a random name, so the picture shows it as "~".
  for (const path of (await page.getByText(computer.home).all()).reverse())
    await path.evaluate(
      (element, home) => element.replaceChildren(element.textContent.replace(home, "~")),
      computer.home,
    );
  await shoot(page, "exam");
});

test.describe("a manager", () => {
  test.use({ signedIn: false });

  test("users", async ({ page }) => {
    await signIn(page, "manager");
    await goTo(page, "Users");
    await expect(page.getByRole("row", { name: /student01/ })).toBeVisible();
    await shoot(page, "users");
  });
});
