import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "../support/app";
import { CLI } from "../support/environment";
import { answer, choosePath } from "../support/pages";

test.use({ simulatorOptions: { desktops: 0 } });

test("a teacher begins an exam, gives a student more time, and finishes it", async ({ simulator, openApp }, info) => {
  const { world } = simulator;
  const { group } = world.addClass("SMX 1A", 3);
  world.addDeployment({ name: "Networks", allowed: { groups: [group.id] } });
  const [files, output] = [info.outputPath("uf1"), info.outputPath("answers")];
  mkdirSync(files, { recursive: true });
  writeFileSync(join(files, "answer.txt"), "blank");
  const app = await openApp();
  const { page } = app;
  await page.getByRole("link", { name: "Classes" }).click();
  await page.getByRole("link", { name: "Networks" }).click();
  await page.getByRole("button", { name: "Exam", exact: true }).click();

  await page.getByRole("button", { name: "New exam" }).click();
  await choosePath(app, "Folder to hand out and collect", files);
  await choosePath(app, "Folder for the answers", files);
  await answer(page, "Begin");
  await expect(page.getByRole("dialog")).toContainText("lies inside the folder that is handed out");
  await choosePath(app, "Folder for the answers", output);
  await answer(page, "Begin");
  await page
    .getByRole("dialog", { name: /^Begin an exam of 60 min for 3 students/ })
    .getByRole("button", { name: "Begin" })
    .click();
  await expect(page.getByRole("timer")).toHaveText(/^(1:00|5\d):\d\d$/);

  const ends = (name) => page.getByRole("row", { name }).getByRole("cell").nth(2);
  await page.getByRole("button", { name: /^More time for Biel/ }).click();
  await answer(page, "Extend");
  await expect(ends(/Biel/)).not.toHaveText(await ends(/Aina/).innerText());
  await expectAccessible(page);

  await page.getByRole("button", { name: "Finish" }).click();
  await answer(page, "Finish");
  await expect(page.getByRole("row").filter({ hasText: "Finished" })).toHaveCount(3);
  const [collection] = readdirSync(output);
  expect(readdirSync(join(output, collection)).sort()).toEqual(["manifest.csv", "student01", "student02", "student03"]);
});

test("the app takes over from a killed command, stays awake, asks before quitting, and marks", {
  tag: ["@electron", "@slow"],
}, async ({ simulator, computer, openApp }) => {
  const { world } = simulator;
  const { home, env, configDir } = computer;
  world.addDeployment({ name: "Networks", allowed: { groups: [world.addClass("SMX 1A", 2).group.id] } });
  mkdirSync(join(home, "uf1"));
  writeFileSync(join(home, "uf1/answer.txt"), "blank");
  const checks = [
    { name: "Matches", run: "echo $ISARD_STUDENT", expect: { matches: "^student0?1$" }, weight: 5 },
    { name: "Has the file", run: "cat uf1/answer.txt", expect: { matches: "(?i)^BL\\pL+$" }, weight: 3 },
  ];
  writeFileSync(join(home, "checks.yaml"), JSON.stringify({ checks }));
  const stored = () => JSON.parse(readFileSync(join(configDir, "exams.json"), "utf8")).exams[0];
  const start = "exam start Networks --files uf1 --minutes 60 --output answers --checks checks.yaml".split(" ");
  const command = spawn(process.execPath, [CLI, ...start], { cwd: home, env, stdio: "ignore" });
  try {
    await expect(() => expect(stored().timekeeperId).not.toBeNull()).toPass();
  } finally {
    command.kill("SIGKILL");
  }
  await once(command, "close");
  const { timekeeperId } = stored();

  const { page, electron } = await openApp();
  await expect.poll(() => stored().timekeeperId).not.toBe(timekeeperId);
  // Electron numbers its blockers from 0.
  const isAwake = () => electron.evaluate(({ powerSaveBlocker }) => powerSaveBlocker.isStarted(0));
  expect(await isAwake()).toBe(true);
  const question = await electron.evaluate(
    ({ app, dialog }) =>
      new Promise((resolve) => {
        dialog.showMessageBox = async (_window, { message }) => resolve(message) ?? { response: 0 };
        app.quit();
      }),
  );
  expect(question).toMatch(/exam/i);

  await page.getByRole("button", { name: "Open the exam" }).click();
  await page.getByRole("button", { name: "Finish" }).click();
  await answer(page, "Finish");
  await expect(page.getByRole("row", { name: /student01/ })).toHaveText(/Finished.*10$/);
  await expect(page.getByRole("row", { name: /student02/ })).toHaveText(/Finished.*3\.75$/);
  await expect.poll(isAwake).toBe(false);
});
