import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../../../e2e/support/scratch";
import { LocalFileSystem } from "./local-file-system";
import { pathOf, planCopy } from "./plan";

/** Copies the `exam` folders of aina and biel to one place, from a disk that lists biel's first. */
function planExams(...files) {
  const root = scratchFolder();
  for (const file of files) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), file);
  }
  const [from, to] = [new LocalFileSystem("linux"), new LocalFileSystem("linux")];
  const sources = ["aina/exam", "biel/exam"].map((folder) => join(root, folder));
  let releaseFirst;
  const secondListed = new Promise((resolve) => (releaseFirst = resolve));
  from.readFolder = async (folder, onBatch) => {
    if (folder === sources[0]) await secondListed;
    await to.readFolder(folder, onBatch);
    if (folder === sources[1]) setImmediate(releaseFirst);
  };
  const plan = planCopy(from, { sources, recursive: true });
  return { plan, at: (path) => join(root, path) };
}

test("folders of one name merge, in the order given", async () => {
  const { plan } = planExams("aina/exam/one", "biel/exam/two");
  expect((await plan).files.map(pathOf)).toEqual(["exam/one", "exam/two"]);
});

test.each([
  ["two files", "aina/exam/answer", "biel/exam/answer"],
  ["a file and a folder", "aina/exam/answer", "biel/exam/answer/part"],
  ["a folder and a file", "aina/exam/answer/part", "biel/exam/answer"],
])("%s of one name are refused, and named in the order given", async (_, ...files) => {
  const { plan, at } = planExams(...files);
  await expect(plan).rejects.toMatchObject({
    code: "ssh-same-target",
    params: { first: at("aina/exam/answer"), second: at("biel/exam/answer") },
  });
});
