import type { MenuItemConstructorOptions as Item } from "electron";
import type { ShellCommand } from "../backend/router/context";
import { PRODUCT } from "../system/product";
import type { MenuLabels } from "./menu-labels";

export interface MenuActions {
  send(command: ShellCommand): void;
  showLog(): void;
}

const SEPARATOR: Item = { type: "separator" };
const PLACES = ["desktops", "templates", "media", "trash"] as const;

export function editItems(words: MenuLabels): Item[] {
  return (["cut", "copy", "paste", "selectAll"] as const).map((role) => ({ role, label: words[role] }));
}

/** No shortcut uses Ctrl+Alt, which is AltGr on Windows. A terminal keeps the keys that a shell needs. */
export function menuTemplate(words: MenuLabels, platform: NodeJS.Platform, actions: MenuActions): Item[] {
  const isMac = platform === "darwin";
  const command = (label: string, sent: ShellCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => actions.send(sent),
  });
  const go = (place: (typeof PLACES)[number] | "settings" | "doctor", accelerator?: string): Item =>
    command(words[place], { type: "navigate", route: `/${place}` }, accelerator);
  const settings = go("settings", "CmdOrCtrl+,");
  const about: Item = { role: "about", label: words.about };
  const quit: Item = { role: "quit", label: words.quit, accelerator: "CmdOrCtrl+Q" };

  const macMenu: Item = {
    label: PRODUCT.name,
    submenu: [
      about,
      SEPARATOR,
      settings,
      SEPARATOR,
      { role: "services", label: words.services },
      SEPARATOR,
      ...(["hide", "hideOthers", "unhide"] as const).map((role) => ({ role, label: words[role] })),
      SEPARATOR,
      quit,
    ],
  };
  const file: Item[] = [
    command(words.newDesktop, { type: "new-desktop" }, "CmdOrCtrl+N"),
    SEPARATOR,
    command(words.closeTab, { type: "close-tab" }, isMac ? "Cmd+W" : "Ctrl+Shift+W"),
    { role: "close", label: words.closeWindow, accelerator: isMac ? "Cmd+Shift+W" : "Alt+F4" },
    ...(isMac ? [] : [SEPARATOR, settings, SEPARATOR, quit]),
  ];
  const edit: Item[] = [
    { role: "undo", label: words.undo },
    { role: "redo", label: words.redo },
    SEPARATOR,
    ...editItems(words),
    SEPARATOR,
    command(words.find, { type: "find" }, "CmdOrCtrl+F"),
  ];
  const view: Item[] = [
    ...PLACES.map((place, index) => go(place, `CmdOrCtrl+${index + 1}`)),
    SEPARATOR,
    command(words.refresh, { type: "refresh" }, isMac ? "Cmd+R" : "F5"),
    SEPARATOR,
    ...(["zoomIn", "zoomOut", "resetZoom"] as const).map((role) => ({ role, label: words[role] })),
    // On an English keyboard the plus sign needs Shift.
    { role: "zoomIn", label: words.zoomIn, accelerator: "CmdOrCtrl+=", visible: false },
    SEPARATOR,
    { role: "togglefullscreen", label: words.fullScreen },
  ];
  const window: Item[] = [
    { role: "minimize", label: words.minimize },
    SEPARATOR,
    command(words.nextTab, { type: "next-tab" }, "Ctrl+Tab"),
    command(words.previousTab, { type: "previous-tab" }, "Ctrl+Shift+Tab"),
  ];
  const help: Item[] = [
    go("doctor"),
    { label: words.showLog, click: actions.showLog },
    ...(isMac ? [] : [SEPARATOR, about]),
  ];
  return [
    ...(isMac ? [macMenu] : []),
    { label: words.file, submenu: file },
    { label: words.edit, submenu: edit },
    { label: words.view, submenu: view },
    { label: words.window, submenu: window, role: "window" },
    { label: words.help, submenu: help, role: "help" },
  ];
}
