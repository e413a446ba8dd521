import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/environment";

const FOLDERS = [
  "",
  "docs",
  "docs/guides",
  "docs/reference",
  "docs/contributing",
  "docs/ca",
  "docs/es",
  "examples/seed",
];
const pages = FOLDERS.flatMap((folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(ROOT, folder, name)),
);

function anchorsOf(path) {
  return [...readFileSync(path, "utf8").matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

test("every link in the manual leads to a file, and to a heading of it", () => {
  const links = pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return { page, link, leads: existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) };
    }),
  );
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter(({ leads }) => !leads)).toEqual([]);
});

/** Returns a page's code blocks, without the comments that follow a command. */
function examplesOf(page) {
  const blocks = readFileSync(join(ROOT, "docs", page), "utf8").match(/^```.*?^```$/gms);
  return blocks.map((block) => block.replace(/ +# .*/g, ""));
}

test.each(["ca/student.md", "ca/teacher.md", "es/student.md", "es/teacher.md"])(
  "%s has the examples of the English guide",
  (page) => {
    expect(examplesOf(page)).toEqual(examplesOf(join("guides", basename(page))));
  },
);
