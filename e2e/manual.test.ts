import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { labels } from "../src/common/messages/english-labels";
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

/** Returns a page's bold labels. A path such as `Settings → Install` gives each of its labels. */
function boldLabelsOf(page) {
  const bold = [...readFileSync(join(ROOT, "docs", page), "utf8").matchAll(/\*\*(.+?)\*\*/g)].map(([, text]) => text);
  return bold.flatMap((text) => text.split(" → ")).map(withoutEllipsis);
}

const withoutEllipsis = (text) => text.replace(/…$/, "");

/** Returns the window's labels in a language, by group and then by key. */
function labelsIn(language) {
  const folder = join(ROOT, "src/common/messages", language);
  return Object.assign(
    {},
    ...readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")).labels),
  );
}

/** Returns each `[group, key]` whose English label is `text`. */
function keysOf(text) {
  return Object.entries(labels).flatMap(([group, texts]) =>
    Object.keys(texts)
      .filter((key) => withoutEllipsis(texts[key]) === text)
      .map((key) => [group, key]),
  );
}

/** The bold texts that are not labels of the window. The last two belong to the server's web page. */
const NOT_LABELS = [
  "Windows:",
  "macOS:",
  "Debian or Ubuntu:",
  "Your computer keeps the time",
  "Edit bastion config",
  "Edit bastion alloweds",
];

test.each(["student.md", "teacher.md", "administrator.md"])("the bold labels of %s are the window's", (page) => {
  const bold = boldLabelsOf(join("guides", page)).filter((text) => !NOT_LABELS.includes(text));
  expect(bold.length).toBeGreaterThan(0);
  expect(bold.filter((text) => keysOf(text).length === 0)).toEqual([]);
});

test.each(["ca/student.md", "ca/teacher.md", "es/student.md", "es/teacher.md"])(
  "%s has the English guide's labels, as the window translates them",
  (page) => {
    const translated = labelsIn(dirname(page));
    const expected = boldLabelsOf(join("guides", basename(page))).map((text) =>
      NOT_LABELS.includes(text)
        ? expect.any(String)
        : expect.toBeOneOf(keysOf(text).map(([group, key]) => withoutEllipsis(translated[group][key]))),
    );
    expect(boldLabelsOf(page)).toEqual(expected);
  },
);
