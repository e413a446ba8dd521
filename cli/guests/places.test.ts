import fc from "fast-check";
import { expect, test } from "vitest";
import { LocalDisk } from "../../src/main/services/ssh/transfer/local-disk";
import { folderNames, parsePlace } from "./places";

test.each([
  ["lab:a:b", "linux", { desktop: "lab", path: "a:b" }],
  ["Aula 2:", "win32", { desktop: "Aula 2", path: "" }],
  [":exam", "linux", { desktop: "", path: "exam" }],
  ["c:/tmp", "linux", { desktop: "c", path: "/tmp" }],
  ["C:\\Users\\me", "linux", { path: "C:\\Users\\me" }],
  ["C:/Users/me", "win32", { path: "C:/Users/me" }],
  ["d:notes.txt", "win32", { path: "d:notes.txt" }],
  ["\\\\?\\C:\\long", "win32", { path: "\\\\?\\C:\\long" }],
  ["./12:30.log", "darwin", { path: "./12:30.log" }],
])("%s on %s", (typed, platform, place) => {
  expect(parsePlace(typed, platform)).toEqual(place);
});

test("every student gets a folder of their own that Windows can hold", () => {
  const label = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("..", "../x", "Núria", "NÚRIA", "aux", "a. "));
  const windows = new LocalDisk("win32");
  fc.assert(
    fc.property(fc.array(label), (labels) => {
      const names = folderNames(labels);
      expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(labels.length);
      expect(names.filter((name) => !windows.acceptsName(name))).toEqual([]);
    }),
    { seed: 6 },
  );
});
