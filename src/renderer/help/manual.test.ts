import { expect, test } from "vitest";
import { guidesFor, imageUrl, linkTarget, markdownOf, PAGE_PATHS } from "./manual";

test("every link and picture of the user's manual is inside the app", () => {
  const pages = PAGE_PATHS.filter((path) => /^docs\/(?!contributing)/.test(path));
  const links = pages.flatMap((page) =>
    [...markdownOf(page).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, href]) => ({ page, href })),
  );
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter(({ page, href }) => !linkTarget(page, href) && !imageUrl(page, href))).toEqual([]);
});

test.each([
  [undefined, "es", "docs/es/student.md"],
  ["user", "ca", "docs/ca/student.md"],
  ["advanced", "en", "docs/guides/teacher.md"],
  ["manager", "ca", "docs/guides/administrator.md"],
])("the role %s in %s gets %s first", (role, language, path) => {
  expect(guidesFor(role, language)[0]).toBe(path);
});
