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
  ["name: UF1: Xarxes", ["a.yaml:1 yaml-needs-quotes"]],
  ['name: "\\d+"', ["a.yaml:1 yaml-needs-quotes"]],
  ["name:a\nitems: []", ["a.yaml:1 yaml-space-missing"]],
  ["name: a\n---\nname: b", ["a.yaml:2 yaml-several-documents"]],
  ["name: “a”", ["a.yaml:1 yaml-curly-quotes"]],
  ['name: grep "Port #22" file', ["a.yaml:1 yaml-cut-at-hash"]],
  ["name: a\nitems: [{ size: 1,5 }]", ["a.yaml:2 yaml-cut-at-comma"]],
  ["name: l'aula # d'abans", undefined],
  ['name: grep "a" file # not "b"', undefined],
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

test("names the keys that are known where another, or no key, was typed", () => {
  expect(() => parseYamlFile("name: a\nitems:\n  - Size: 1\n  - big", "a.yaml", schema)).toThrow(
    /line 3: "Size" is not a known key.*: size, tag\.\n.*line 4: "items" must hold keys.*: size, tag\./,
  );
});

test("takes a no-break space as a space", () => {
  const text = "name: a b\nitems:\n  - size: 1".replaceAll(" ", "\u00a0");
  expect(parseYamlFile(text, "a.yaml", schema).value).toEqual({ name: "a b", items: [{ size: 1 }] });
});
