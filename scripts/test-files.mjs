import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * The vitest files under some folders whose text matches a pattern, as paths from the working folder.
 * @param {string[]} folders
 * @param {RegExp} pattern
 */
export function testFilesMatching(folders, pattern) {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)))
    .filter((path) => path.endsWith(".test.ts") && pattern.test(readFileSync(path, "utf8")))
    .map((path) => path.replaceAll("\\", "/"));
}
