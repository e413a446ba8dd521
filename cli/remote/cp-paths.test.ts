import { expect, test } from "vitest";
import { parseCopyPath } from "./cp-paths";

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
])("%s on %s", (typed, platform, parsed) => {
  expect(parseCopyPath(typed, platform)).toEqual(parsed);
});
