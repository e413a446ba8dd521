import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "../support/app";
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
