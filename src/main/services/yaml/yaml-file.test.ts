import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { formatKey, parseYamlFile, readYamlFile } from "./yaml-file";

const schema = z.strictObject({
  format: formatKey,
  name: z.string(),
  items: z.optional(
    z.array(z.strictObject({ size: z.optional(z.int().check(z.gte(1))), tag: z.optional(z.string()) })),
  ),
});

function problemsOf(text) {
  try {
    parseYamlFile(text, "a.yaml", schema);
  } catch (error) {
    return error.describe("app").failures?.map(({ name, error }) => `${name} ${error.code}`) ?? error.code;
  }
}

test.each([
  ["", ["a.yaml:1 yaml-key-missing"]],
  ["just words", ["a.yaml:1 yaml-not-keys"]],
  ["name: a\nname: b", ["a.yaml:2 yaml-syntax"]],
  ["name: a\ncolour: red", ["a.yaml:2 yaml-unknown-key"]],
  ["name: *nothing", ["a.yaml:1 yaml-syntax"]],
  ["format: 2\nnew: key", "yaml-format-newer"],
  [
    "name:\nitems:\n  - size: 0\n  - size: 2 GB\n    tga: x",
    [
      "a.yaml:1 yaml-value-empty",
      "a.yaml:3 yaml-too-small",
      "a.yaml:4 yaml-expected-number",
      "a.yaml:5 yaml-unknown-key",
    ],
  ],
])("the problems of %j", (text, problems) => {
  expect(problemsOf(text)).toEqual(problems);
});

test("takes a number as typed where text is wanted", () => {
  const { value } = parseYamlFile("name: 007\nitems: [{ tag: 1.10, size: 02 }]", "a.yaml", schema);
  expect(value).toEqual({ name: "007", items: [{ tag: "1.10", size: 2 }] });
});

test("reads what PowerShell and Notepad save, and refuses a large file", async () => {
  const path = join(scratchFolder(), "a.yaml");
  for (const bytes of [
    Buffer.from("\uFEFFname: Xarxes é\r\n", "utf16le"),
    Buffer.from("name: Xarxes é\r\n", "latin1"),
  ]) {
    writeFileSync(path, bytes);
    expect((await readYamlFile(path, schema)).value).toEqual({ name: "Xarxes é" });
  }
  writeFileSync(path, `name: ${"a".repeat(300_000)}`);
  await expect(readYamlFile(path, schema)).rejects.toMatchObject({ code: "file-too-large" });
});
