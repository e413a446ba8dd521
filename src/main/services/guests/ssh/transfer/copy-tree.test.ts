import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../../../e2e/support/scratch";
import { copyTree } from "./copy-tree";
import { LocalFileSystem } from "./local-file-system";

function folders() {
  const root = scratchFolder();
  for (const name of ["guest", "here"]) mkdirSync(join(root, name));
  writeFileSync(join(root, "guest/good"), "x".repeat(600_000));
  const request = { sources: [join(root, "guest")], destination: join(root, "here/out"), recursive: true };
  return { root, request };
}

test("names that a guest makes up cannot lead out of the destination", async () => {
  const { root, request } = folders();
  const from = new LocalFileSystem("linux");
  const [good] = await from.list(request.sources[0]);
  const names = ["../escaped", "/etc/escaped", "..", ".", "", "..\\escaped", "C:escaped", "nul.txt", "a:b", "end."];
  from.list = async () => [good, ...names.map((name) => ({ ...good, name }))];
  await expect(copyTree({ ...request, from, to: new LocalFileSystem("win32") }, {}, {})).rejects.toMatchObject({
    code: "ssh-name-unsafe",
    params: { count: names.length },
  });
  expect(readdirSync(join(root, "here"), { recursive: true })).toEqual(["out", join("out", "good")]);
});

test("a file that shrinks meanwhile is not passed off as whole", async () => {
  const { root, request } = folders();
  const fileSystem = new LocalFileSystem(process.platform);
  const progress = () => writeFileSync(join(root, "guest/good"), "short");
  await expect(copyTree({ ...request, from: fileSystem, to: fileSystem }, {}, { progress })).rejects.toMatchObject({
    code: "ssh-file-changed",
  });
  expect(readdirSync(request.destination)).toEqual([]);
});
