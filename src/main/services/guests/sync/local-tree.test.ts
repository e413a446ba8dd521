import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ROOT } from "../../../../../e2e/support/environment";
import { lacks } from "../../../../../e2e/support/programs";
import { scratchFolder } from "../../../../../e2e/support/scratch";
import { Storage } from "../../../system/storage";
import { LocalTree } from "./local-tree";
import { SyncState, syncStateFormat } from "./state";

function folderWith(files) {
  const root = scratchFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

async function scanned(root, exclude = []) {
  const source = { root, exclude: [".git", ...exclude], settingsFolder: join(root, "settings"), platform: "linux" };
  return [...(await LocalTree.scan(source, new AbortController().signal)).files.keys()].sort();
}

test.skipIf(lacks("git"))("nested .gitignore files leave out what git leaves out", async () => {
  const folders = ["", "a/", "a/b/", "a/b/a/", "b/", "b/[c]/"];
  const files = Object.fromEntries(folders.flatMap((folder) => ["x.log", "y.txt"].map((name) => [folder + name, ""])));
  const patterns = ["*.log", "/x.log", "b/", "a", "/b", "b/*", "a/b/", "**/b/y.txt", "*", "*/", "y.*", "a/**"];
  const line = fc.tuple(fc.constantFrom("", "!"), fc.constantFrom(...patterns)).map((parts) => parts.join(""));
  const ignoreFiles = fc.array(fc.array(line, { maxLength: 3 }), { minLength: 3, maxLength: 3 });
  const root = folderWith(files);
  const git = (...args) => execFileSync("git", args, { cwd: root, encoding: "utf8" });
  git("init", "-q");
  const check = async (lines) => {
    for (const [index, each] of lines.entries())
      writeFileSync(join(root, folders[index], ".gitignore"), each.join("\r\n"));
    const listed = git("ls-files", "-z", "--others", "--exclude-per-directory=.gitignore").split("\0");
    expect(await scanned(root)).toEqual(listed.filter(Boolean).sort());
  };
  const examples = [[[["b/"], ["!b/"], []]]];
  await fc.assert(fc.asyncProperty(ignoreFiles, check), {
    seed: 1,
    numRuns: Number(process.env.FC_RUNS ?? 60),
    examples,
  });
});

test("the .gitignore files above the folder count, up to the top of its repository", async () => {
  const root = folderWith({
    ".gitignore": "*.py",
    "repo/.git/HEAD": "",
    "repo/.gitignore": "node_modules/\n.env\n*.log\n/uf1/web/secret\n/main.py\nvendor\ndist\nout/*",
    "repo/uf1/.gitignore": "!keep.log\n!vendor",
    ...Object.fromEntries(
      ["main.py", ".env", "a.log", "keep.log", "secret", "node_modules/x", "vendor/y"].map((name) => [
        `repo/uf1/web/${name}`,
        "",
      ]),
    ),
    "repo/dist/a.log": "",
    "repo/out/a.js": "",
    "plain/main.py": "",
  });
  expect(await scanned(join(root, "repo/uf1/web"))).toEqual(["keep.log", "main.py", "vendor/y"]);
  expect(await scanned(join(root, "repo/dist"))).toEqual(["a.log"]);
  expect(await scanned(join(root, "repo/out"))).toEqual(["a.js"]);
  expect(await scanned(join(root, "plain"))).toEqual(["main.py"]);
});

test("--exclude outranks .gitignore, and the settings folder is never sent", async () => {
  const root = folderWith({
    ".gitignore": ".env\n!*.key\n!.git",
    ".env": "",
    "a.key": "",
    ".git/HEAD": "",
    "settings/token.json": "",
  });
  expect(await scanned(root, ["*.key", "!.env"])).toEqual([".env", ".gitignore"]);
});

test("a sync's state of format 1 opens", async () => {
  const storage = new Storage(scratchFolder(), () => {});
  mkdirSync(storage.path("sync"));
  copyFileSync(join(ROOT, "e2e/fixtures/stored/sync.v1.json"), storage.path("sync/key.json"));
  const state = await SyncState.load(storage.file(syncStateFormat("key")));
  expect(state.get("src/Main.java")).toMatchObject({ size: 4, modifiedAt: "2026-10-05T08:15:02.000Z" });
});
