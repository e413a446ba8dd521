import fc from "fast-check";
import { expect, test } from "vitest";
import { folderNames } from "./folder-names";
import { safeName } from "./ssh/transfer/file-names";
import { isPlainName } from "./ssh/transfer/file-system";

test("every student gets a folder of their own that Windows can hold", () => {
  const label = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("..", "../x", "Núria", "NÚRIA", "aux", "a. "));
  fc.assert(
    fc.property(fc.array(label), (labels) => {
      const names = [...folderNames(labels.map((each, id) => ({ id, label: each }))).values()];
      expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(labels.length);
      expect(names.filter((name) => !isPlainName(name) || safeName(name, "win32") !== name)).toEqual([]);
    }),
    { seed: 6 },
  );
});
