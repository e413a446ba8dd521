import fc from "fast-check";
import { expect, test } from "vitest";
import { LocalFileSystem } from "../guests/ssh/transfer/local-file-system";
import { folderNames } from "./folder-names";

test("every student gets a folder of their own that Windows can hold", () => {
  const label = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("..", "../x", "Núria", "NÚRIA", "aux", "a. "));
  const windows = new LocalFileSystem("win32");
  fc.assert(
    fc.property(fc.array(label), (labels) => {
      const names = folderNames(labels);
      expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(labels.length);
      expect(names.filter((name) => !windows.acceptsName(name))).toEqual([]);
    }),
    { seed: 6 },
  );
});
