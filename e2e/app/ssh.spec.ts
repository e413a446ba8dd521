import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { test as base, expect, expectAccessible } from "../support/app";
import { answer, card, choosePath, fromMenu, goTo, toasts } from "../support/pages";
import { lacks } from "../support/programs";
import { lacksSshd, startSshd } from "../support/sshd";

const NAME = "desktop-001";

const test = base.extend({
  guest: async ({ simulator }, use) => {
    base.skip(lacksSshd(), "Needs sshd");
    const guest = await startSshd();
    simulator.bastion.guests.use(guest);
    await use(guest);
    await guest.close();
  },
});

function write({ home }, name, content, mode) {
  const path = join(home, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode });
  return path;
}

async function openFiles(page) {
  await card(page, NAME).getByRole("button", { name: "Terminal" }).click();
  await page.getByRole("button", { name: "Files", exact: true }).click();
  const pane = page.getByRole("complementary", { name: `Files of ${NAME}` });
  await expect(pane.getByRole("textbox", { name: "Folder" })).toHaveValue(/^\//);
  return pane;
}

/** A real drag from the system's file manager, which no DOM event can stand in for: it may hold folders. */
async function dragOnto(page, target, files) {
  const { x, y, width, height } = await target.boundingBox();
  const session = await page.context().newCDPSession(page);
  const drag = { x: x + width / 2, y: y + height / 2, data: { items: [], files, dragOperationsMask: 1 } };
  for (const type of ["dragEnter", "dragOver"]) await session.send("Input.dispatchDragEvent", { type, ...drag });
  return () => session.send("Input.dispatchDragEvent", { type: "drop", ...drag });
}

async function onEntry(pane, name, action) {
  await pane.getByRole("button", { name: `Actions on ${name}` }).click();
  await pane.page().getByRole("menuitem", { name: action }).click();
}

test("a folder is kept in sync until its task is stopped @both", async ({ guest, computer, app }) => {
  const { page } = app;
  const source = dirname(write(computer, "project/main.py", "mine"));
  guest.write("project/main.py", "hers");
  const pane = await openFiles(page);
  await pane.getByRole("button", { name: "Folder actions" }).click();
  await page.getByRole("menuitem", { name: "Keep in sync…" }).click();
  await choosePath(app, "Folder on this computer", source);
  await expect(page.getByLabel("Folder in the desktop")).toHaveValue(join(guest.home, "project"));
  await expectAccessible(page);
  await answer(page, "Keep in sync");
  await expect(toasts(page).filter({ hasText: 'kept as "main (old).py"' })).toBeVisible();

  await pane.getByRole("textbox", { name: "Folder" }).fill("project");
  await page.keyboard.press("Enter");
  await expect(pane.getByText("main (old).py")).toBeVisible();
  write(computer, "project/new.py", "saved");
  await expect(pane.getByText("new.py")).toBeVisible();
  await expect.poll(() => readFileSync(join(guest.home, "project/new.py"), "utf8")).toBe("saved");
  await expect(pane).toContainText("Watching for changes");
  await expectAccessible(page);
  const connections = guest.openConnections();
  await pane.getByRole("button", { name: "Stop keeping project in sync" }).click();
  await expect(pane).not.toContainText("Keeping project in sync");
  await expect.poll(guest.openConnections).toBe(connections - 1);
});

test("files and folders are dropped into the guest, and downloaded again @both", async ({ guest, computer, app }) => {
  const { page, electron } = app;
  const large = randomBytes(1_500_000);
  write(computer, "project/src/large.bin", large);
  mkdirSync(join(computer.home, "project/empty"));
  const notes = write(computer, "l'aula & més.txt", "hola");
  guest.write("work/old.txt", "old");
  const pane = await openFiles(page);

  const drop = await dragOnto(page, pane.getByRole("button", { name: "work", exact: true }), [
    join(computer.home, "project"),
    notes,
  ]);
  await expect(pane).toContainText("Upload to work");
  await drop();
  await expect(page.getByText("Uploaded 2 files").first()).toBeVisible();
  expect(readFileSync(join(guest.home, "work/project/src/large.bin")).equals(large)).toBe(true);
  expect(existsSync(join(guest.home, "work/project/empty"))).toBe(true);

  await pane.getByRole("button", { name: "work", exact: true }).click();
  await expect(pane.getByRole("listitem")).toHaveText([/project/, /l'aula & més\.txt4 B/, /old\.txt/]);
  await expectAccessible(page);

  const downloads = join(computer.home, "Downloads");
  write(computer, "Downloads/project/mine", "keep");
  await electron?.evaluate(({ dialog }, folder) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [folder] });
  }, downloads);
  await onEntry(pane, "project", "Download");
  await expect(page.getByText(/^Saved as .*project \(2\)/).first()).toBeVisible();
  expect(readFileSync(join(downloads, "project (2)/src/large.bin")).equals(large)).toBe(true);
});

test("an upload goes on past a file that the guest refuses, and names it", async ({ guest, computer, page }) => {
  // The bad file comes first, and there are more files than are sent at once.
  const names = ["blocked", ...Array.from({ length: 8 }, (_, index) => `file${index}`)];
  guest.write("blocked/mine", "keep");
  const pane = await openFiles(page);
  const picker = pane.locator("input[type=file][multiple]").first();
  await picker.setInputFiles(names.map((name) => write(computer, name, name)));
  await answer(page, "Replace");
  await expect(toasts(page).filter({ hasText: "1 file could not be read or written" })).toContainText("blocked");
  for (const name of names.slice(1)) expect(readFileSync(join(guest.home, name), "utf8")).toBe(name);
  expect(readFileSync(join(guest.home, "blocked/mine"), "utf8")).toBe("keep");
});

test("the pane asks before it replaces or deletes, and a cancelled upload leaves nothing", async ({
  guest,
  computer,
  page,
}) => {
  const answers = guest.write("answers.txt", "mine");
  guest.write("keep/safe", "");
  guest.write("junk/deep/file", "");
  symlinkSync("../keep", join(guest.home, "junk/link"));
  const pane = await openFiles(page);
  const picker = pane.locator("input[type=file][multiple]").first();

  await picker.setInputFiles(write(computer, "answers.txt", "blank"));
  await answer(page, "Cancel");
  const huge = write(computer, "huge", "");
  truncateSync(huge, 5_000_000_000);
  await picker.setInputFiles(huge);
  await expect.poll(() => readdirSync(guest.home).join()).toContain(".part");
  await pane.getByRole("button", { name: "Cancel the upload" }).click();
  await expect.poll(() => readdirSync(guest.home)).toEqual(["answers.txt", "junk", "keep"]);

  // An upload is a task, which outlasts its terminal.
  await picker.setInputFiles(huge);
  await expect(pane.getByRole("progressbar", { name: 'Uploading "huge"' })).toBeVisible();
  await page
    .getByRole("navigation", { name: "Open tabs" })
    .getByRole("button", { name: /^Close/ })
    .click();
  await expect.poll(() => readdirSync(guest.home).join()).toContain(".part");
  await page.getByRole("button", { name: /^Tasks/ }).click();
  await page.getByRole("button", { name: 'Cancel: Uploading "huge"' }).click();
  await expect.poll(() => readdirSync(guest.home)).toEqual(["answers.txt", "junk", "keep"]);
  await page.keyboard.press("Escape");
  await expect(toasts(page)).toHaveCount(0);
  await openFiles(page);
  expect(readFileSync(answers, "utf8")).toBe("mine");

  await picker.setInputFiles(join(computer.home, "answers.txt"));
  await answer(page, "Replace");
  await expect.poll(() => readFileSync(answers, "utf8")).toBe("blank");

  await onEntry(pane, "answers.txt", "Rename");
  await page.getByRole("dialog").getByLabel("Name").fill("keep");
  await expect(page.getByRole("dialog")).toContainText("already has that name");
  await page.getByRole("dialog").getByLabel("Name").fill("final.txt");
  await answer(page, "Rename");
  await onEntry(pane, "junk", "Delete");
  await answer(page, "Delete");
  await expect(pane.getByRole("listitem")).toHaveText([/keep/, /final\.txt/]);
  expect(readdirSync(join(guest.home, "keep"))).toEqual(["safe"]);

  await pane.getByRole("textbox", { name: "Folder" }).fill("/nowhere/at/all");
  await page.keyboard.press("Enter");
  await expect(pane.getByRole("alert")).toContainText("There is no file");
  await pane.getByRole("button", { name: "Home folder" }).click();
  await expect(pane.getByRole("listitem")).toHaveCount(2);
});

test("a forwarded port serves the guest's page until the line drops, and sharing shows its address", async ({
  simulator,
  openApp,
}) => {
  simulator.world.setState(NAME, "Started");
  const { page } = await openApp();
  await fromMenu(page, NAME, "Ports and sharing");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Port in the desktop").fill("80");
  await dialog.getByLabel("Port on this computer").fill(new URL(simulator.url).port);
  await answer(page, "Forward");
  await expect(dialog.getByRole("alert")).toContainText("is in use");
  await dialog.getByLabel("Port on this computer").fill("");
  await answer(page, "Forward");
  const link = dialog.getByRole("link", { name: /^http:\/\/127\.0\.0\.1:/ });
  expect((await fetch(await link.getAttribute("href"))).status).toBe(200);

  await dialog.getByRole("switch").click();
  await dialog.getByLabel("Port for HTTP", { exact: true }).fill("3000");
  await answer(page, "Save");
  await expect(dialog.getByRole("listitem").filter({ hasText: "Port 3000" })).toBeVisible();
  expect(simulator.world.target(NAME).http).toMatchObject({ enabled: true, http_port: 3000 });
  await expectAccessible(page);

  simulator.dropConnections();
  await expect(link).toBeHidden();
  await expect(page.getByText("no longer forwarded").first()).toBeVisible();
  await dialog.getByRole("button", { name: "Close" }).press("Escape");
  await expect(dialog).toBeHidden();
});

test("the copied command connects, VS Code is opened, and the key can be withdrawn", async ({
  simulator,
  computer,
  openApp,
}) => {
  test.skip(lacks("ssh"), "Needs ssh");
  write(computer, "bin/code", '#!/bin/sh\necho "$@" >"$HOME/opened"', 0o755);
  computer.env.PATH = `${computer.home}/bin:${computer.env.PATH}`;
  const { page } = await openApp();

  await fromMenu(page, NAME, "Open in VS Code");
  await expect(page.getByRole("dialog")).toContainText("One Include line");
  await answer(page, "Add");
  const opened = join(computer.home, "opened");
  await expect
    .poll(() => existsSync(opened) && readFileSync(opened, "utf8"))
    .toContain(`ssh-remote+isard.${NAME}/home/`);

  await fromMenu(page, NAME, "Copy SSH command");
  await expect(page.getByText("SSH command copied").first()).toBeVisible();
  const command = await page.evaluate(() => navigator.clipboard.readText());
  const unattended = "-o StrictHostKeyChecking=no -o UserKnownHostsFile=/dev/null";
  expect((await promisify(execFile)("sh", ["-c", `${command} ${unattended} echo in`])).stdout).toBe("in\n");

  await goTo(page, "Settings");
  await page.getByRole("button", { name: "Withdraw the key" }).click();
  await expect(page.getByText("Key withdrawn from 1 desktop").first()).toBeVisible();
  expect(simulator.world.target(NAME).ssh.authorized_keys).toEqual([]);
});
