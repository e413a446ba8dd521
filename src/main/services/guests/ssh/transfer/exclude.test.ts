import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../../../e2e/support/scratch";
import { writeFiles } from "../../../../../../e2e/support/sync-lab";
import { excludeMatcher, withTypedPaths } from "./exclude";
import { LocalFileSystem } from "./local-file-system";
import { planCopy } from "./plan";

/** The files that a copy of `sources` would take. */
async function planned(sources, exclude, platform = process.platform) {
  const cwd = scratchFolder();
  const names = ["uf1/task", "uf1/answers/a", "uf1/extra/answers/b", "uf2/answers/c"];
  writeFiles(cwd, Object.fromEntries(names.map((name) => [name, ""])));
  const environment = { platform, cwd, home: cwd };
  const options = { sources: sources.map((path) => join(cwd, path)), recursive: true, exclude, environment };
  const { files } = await planCopy(new LocalFileSystem(process.platform), options);
  return files.map(({ name }) => name).sort();
}

test.each(["uf1/answers", "./uf1/answers/", "~/uf1/answers", "./answers", "/answers"])(
  "--exclude %s leaves out that folder alone",
  async (pattern) => {
    expect(await planned(["uf1"], [pattern])).toEqual(["b", "task"]);
  },
);

test("an exclude may have backslashes on Windows", async () => {
  expect(await planned(["uf1"], [".\\uf1\\answers\\", "extra\\answers"], "win32")).toEqual(["task"]);
});

test("a path into one source excludes nothing from another, and can be negated", async () => {
  expect(await planned(["uf1", "uf2"], ["uf1/answers"])).toEqual(["b", "c", "task"]);
  expect(await planned(["uf1"], ["answers", "!./uf1/answers"])).toEqual(["a", "task"]);
});

test("a source that a shell's wildcard gave can be excluded, and a lone source cannot", async () => {
  for (const pattern of ["answers", "uf1/answers/"])
    expect(await planned(["uf1/answers", "uf1/task"], [pattern])).toEqual(["task"]);
  expect(await planned(["uf1/answers"], ["answers"])).toEqual(["a"]);
});

test.each(["work/build", "~/work/build", "./build"])("--exclude %s is a path in a guest's folder", async (pattern) => {
  const isExcluded = await excludeMatcher(withTypedPaths([pattern], "work"));
  expect([isExcluded("build", true), isExcluded("src/build", true)]).toEqual([true, false]);
});
