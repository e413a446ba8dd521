import { expect, test } from "vitest";
import { keyAction } from "./keys";

function press(chord) {
  const held = chord.split("+");
  const [ctrlKey, shiftKey, altKey, metaKey] = ["Ctrl", "Shift", "Alt", "Cmd"].map((name) => held.includes(name));
  return { key: held.at(-1), ctrlKey, shiftKey, altKey, metaKey };
}

test.each([
  ["linux", "Ctrl+c", true, undefined],
  ["linux", "Ctrl+v", false, undefined],
  ["linux", "Ctrl+Shift+C", true, "copy"],
  ["linux", "Ctrl+Shift+V", false, "app"],
  ["linux", "Shift+Insert", false, "app"],
  ["linux", "Ctrl+f", false, undefined],
  ["linux", "Ctrl+w", false, undefined],
  ["windows", "Ctrl+c", true, "copy"],
  ["windows", "Ctrl+c", false, undefined],
  ["windows", "Ctrl+v", false, "app"],
  ["windows", "Ctrl+Alt+v", false, undefined],
  ["windows", "Ctrl+Shift+F", false, "find"],
  ["mac", "Ctrl+c", true, undefined],
  ["mac", "Ctrl+v", false, undefined],
  ["mac", "Cmd+f", false, "find"],
  ["mac", "Ctrl+Tab", false, "app"],
  ["mac", "Ctrl+Shift+M", false, "leave"],
])("on %s, %s (selection: %s) is %s", (platform, chord, hasSelection, action) => {
  expect(keyAction(press(chord), platform, hasSelection)).toBe(action);
});
