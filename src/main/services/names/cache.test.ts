import { copyFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { Storage } from "../../system/storage";
import { NAMES_FILE, NamesCache } from "./cache";

const fileIn = (folder) => new Storage(folder, () => {}).file(NAMES_FILE);
const named = (...names) => names.map((name) => ({ id: name, name }));

test("opens format 1, and rewrites it only when a name changes", async () => {
  const file = fileIn(scratchFolder());
  copyFileSync(join(__dirname, "../../../../e2e/fixtures/stored/names.v1.json"), file.path);
  const { ino } = statSync(file.path);
  const cache = new NamesCache(file);

  await cache.remember("desktops", named("l'aula & més", "web-lab"));
  expect(statSync(file.path).ino).toBe(ino);
  await cache.remember("desktops", named("web-lab"));
  expect(await file.read()).toEqual({ desktops: ["web-lab"], templates: ["Fedora Server"] });
});

test("a folder that cannot be written fails nothing", async () => {
  const blocked = join(scratchFolder(), "a-file");
  writeFileSync(blocked, "");
  await expect(new NamesCache(fileIn(blocked)).remember("desktops", named("web-lab"))).resolves.toBeUndefined();
});
