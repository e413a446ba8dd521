import fc from "fast-check";
import { expect, test } from "vitest";
import { folderNames } from "./folder-names";
import { LocalFileSystem } from "./ssh/transfer/local-file-system";

test("every student gets a folder of their own that Windows can hold", () => {
  const label = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("..", "../x", "Núria", "NÚRIA", "aux", "a. "));
  const windows = new LocalFileSystem("win32");
  fc.assert(
    fc.property(fc.array(label), (labels) => {
      const names = [...folderNames(labels.map((each, id) => ({ id, label: each }))).values()];
      expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(labels.length);
      expect(names.filter((name) => !windows.acceptsName(name))).toEqual([]);
    }),
    { seed: 6 },
  );
});
