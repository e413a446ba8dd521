import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../../../e2e/support/scratch";
import { copyTree } from "./copy-tree";
import { LocalFileSystem } from "./local-file-system";
import { planCopy } from "./plan";

function folders() {
  const root = scratchFolder();
  for (const name of ["guest", "here"]) mkdirSync(join(root, name));
  writeFileSync(join(root, "guest/good"), "x");
  return { root, source: join(root, "guest"), destination: join(root, "here/out") };
}

test("names that a guest makes up cannot lead out of the destination", async () => {
  const { root, source, destination } = folders();
  const from = new LocalFileSystem("linux");
  const good = await from.stat(join(source, "good"));
  const refused = ["", ".", "..", "../escaped", "/etc/escaped"];
  const renamed = { "..\\escaped": ".._escaped", "C:escaped": "C_escaped", "nul.txt": "_nul.txt", "end.": "end_" };
  for (const name of Object.keys(renamed)) writeFileSync(join(source, name), "x");
  const { readFolder } = from;
  from.readFolder = async (folder, onBatch) => {
    await onBatch(refused.map((name) => ({ ...good, name })));
    await readFolder.call(from, folder, onBatch);
  };
  const plan = await planCopy(from, { sources: [source], recursive: true });
  const report = await copyTree({ plan, to: new LocalFileSystem("win32"), destination }, {}, {});
  expect(report.leftOut.map(({ error }) => error.code)).toEqual(refused.map(() => "ssh-name-unsafe"));
  const expected = ["", "good", ...Object.values(renamed)].map((name) => join("out", name));
  expect(readdirSync(join(root, "here"), { recursive: true }).sort()).toEqual(expected.sort());
});
