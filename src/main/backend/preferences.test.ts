import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../e2e/support/scratch";
import { Storage } from "../system/storage";
import { PreferenceStore } from "./preferences";

function storeWith(content?) {
  const folder = scratchFolder();
  if (content) writeFileSync(join(folder, "app-preferences.json"), content);
  return new PreferenceStore(new Storage(folder, () => {}));
}

test("opens the first format", async () => {
  const store = storeWith(readFileSync("e2e/fixtures/stored/app-preferences.v1.json"));
  expect(await store.read()).toMatchObject({ language: "ca", view: "table", favourites: { school: ["desktop-1"] } });
});

test("an unknown value falls back alone", async () => {
  const store = storeWith(JSON.stringify({ format: 1, language: "eu", theme: "dark", favourites: { a: ["1"] } }));
  expect(await store.read()).toMatchObject({ language: "system", theme: "dark", favourites: { a: ["1"] } });
});

test("changes made at once are all kept, and favourites stay with their account", async () => {
  const store = storeWith();
  await Promise.all([
    store.change({ theme: "dark" }),
    store.setFavourite("school", "1", true),
    store.setFavourite("constructor", "2", true),
    store.setFavourite("school", "3", true),
  ]);
  const { theme, favourites } = await store.setFavourite("school", "1", false);
  expect(theme).toBe("dark");
  expect(Object.entries(favourites).sort()).toEqual([
    ["constructor", ["2"]],
    ["school", ["3"]],
  ]);
});
