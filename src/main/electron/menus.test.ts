import { expect, test } from "vitest";
import { parseLaunchArgs } from "./launch";
import { menuTemplate } from "./menu-bar";
import { menuLabelsFor } from "./menu-labels";
import { trayTemplate } from "./tray-menu";

const english = menuLabelsFor("en", []);
const flat = (items) => items.flatMap((item) => [item, ...flat(item.submenu ?? [])]);

test.each([
  ["system", ["eu-ES", "ca-ES-valencia", "es"], "Paperera"],
  ["system", ["es_MX"], "Papelera"],
  ["system", ["fr"], "Trash"],
  ["es", ["ca"], "Papelera"],
])("the language %s on a system in %j gives %s", (preference, system, trash) => {
  expect(menuLabelsFor(preference, system).trash).toBe(trash);
});

test.each(["darwin", "win32", "linux"])(
  "on %s every item has our label, and no shortcut is AltGr or taken",
  (platform) => {
    const items = flat(menuTemplate(menuLabelsFor("ca", []), platform, {})).filter(({ type }) => type !== "separator");
    const shortcuts = items.flatMap(({ accelerator }) => accelerator ?? []);
    expect(items.filter(({ label }) => !label)).toEqual([]);
    expect(shortcuts.filter((keys) => /Ctrl/.test(keys) && /Alt/.test(keys))).toEqual([]);
    expect(new Set(shortcuts).size).toBe(shortcuts.length);
    expect(items.filter(({ role }) => role === "quit")).toHaveLength(1);
  },
);

test("a desktop's name stays text in the tray, and its menu fits its state", () => {
  const sent = [];
  const desktops = [
    { id: "1", name: "R&D\tCtrl+Q", running: true },
    { id: "2", name: "😀".repeat(100), running: false },
  ];
  const [, , first, second] = trayTemplate(english, desktops, { send: (command) => sent.push(command) });
  expect([first.label, second.label]).toEqual(["● R&&D Ctrl+Q", `○ ${"😀".repeat(47)}…`]);
  for (const { submenu } of [first, second]) submenu.at(-1).click();
  expect(sent.map(({ action, id }) => [action, id])).toEqual([
    ["stop", "1"],
    ["start", "2"],
  ]);
});

test("a launch may name a route of the page, and nothing else", () => {
  expect(parseLaunchArgs(["app", "--route=/console/a-1", "--demo"])).toEqual({ demo: true, route: "/console/a-1" });
  const route = `/console/a-1/${encodeURIComponent("Núria D'Alòs (n.alos)")}`;
  expect(parseLaunchArgs(["app", `--route=${route}`]).route).toBe(route);
  expect(parseLaunchArgs(["app", "--route=https://example.test/"])).toEqual({ demo: false, route: undefined });
});
