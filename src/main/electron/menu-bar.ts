import type { MenuItemConstructorOptions as Item } from "electron";
import type { AppCommand } from "../backend/router/context";
import { PRODUCT } from "../services";
import type { MenuLabels } from "./menu-labels";

export interface MenuActions {
  send(command: AppCommand): void;
  showHelp(): void;
  showLog(): void;
}

const SEPARATOR: Item = { type: "separator" };
const PAGES = ["desktops", "templates", "media", "trash"] as const;

export function editItems(labels: MenuLabels): Item[] {
  return (["cut", "copy", "paste", "selectAll"] as const).map((role) => ({ role, label: labels[role] }));
}

/** Builds the menu bar. Its shortcuts avoid Ctrl+Alt, which is AltGr on Windows, and the keys that a shell needs. */
export function menuTemplate(labels: MenuLabels, platform: NodeJS.Platform, actions: MenuActions): Item[] {
  const isMac = platform === "darwin";
  const command = (label: string, sent: AppCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => actions.send(sent),
  });
  const go = (page: (typeof PAGES)[number] | "settings" | "doctor", accelerator?: string): Item =>
    command(labels[page], { type: "navigate", route: `/${page}` }, accelerator);
  const settings = go("settings", "CmdOrCtrl+,");
  const about: Item = { role: "about", label: labels.about };
  const quit: Item = { role: "quit", label: labels.quit, accelerator: "CmdOrCtrl+Q" };

  const macMenu: Item = {
    label: PRODUCT.name,
    submenu: [
      about,
      SEPARATOR,
      settings,
      SEPARATOR,
      { role: "services", label: labels.services },
      SEPARATOR,
      ...(["hide", "hideOthers", "unhide"] as const).map((role) => ({ role, label: labels[role] })),
      SEPARATOR,
      quit,
    ],
  };
  const file: Item[] = [
    command(labels.newDesktop, { type: "new-desktop" }, "CmdOrCtrl+N"),
    SEPARATOR,
    command(labels.closeTab, { type: "close-tab" }, isMac ? "Cmd+W" : "Ctrl+Shift+W"),
    { role: "close", label: labels.closeWindow, accelerator: isMac ? "Cmd+Shift+W" : "Alt+F4" },
    ...(isMac ? [] : [SEPARATOR, settings, SEPARATOR, quit]),
  ];
  const edit: Item[] = [
    { role: "undo", label: labels.undo },
    { role: "redo", label: labels.redo },
    SEPARATOR,
    ...editItems(labels),
    SEPARATOR,
    command(labels.find, { type: "find" }, "CmdOrCtrl+F"),
  ];
  const view: Item[] = [
    ...PAGES.map((page, index) => go(page, `CmdOrCtrl+${index + 1}`)),
    SEPARATOR,
    command(labels.refresh, { type: "refresh" }, isMac ? "Cmd+R" : "F5"),
    SEPARATOR,
    ...(["zoomIn", "zoomOut", "resetZoom"] as const).map((role) => ({ role, label: labels[role] })),
    // This hidden item is a second shortcut for zoom, since the plus sign needs Shift on an English keyboard.
    { role: "zoomIn", label: labels.zoomIn, accelerator: "CmdOrCtrl+=", visible: false },
    SEPARATOR,
    { role: "togglefullscreen", label: labels.fullScreen },
  ];
  const window: Item[] = [
    { role: "minimize", label: labels.minimize },
    SEPARATOR,
    command(labels.nextTab, { type: "next-tab" }, "Ctrl+Tab"),
    command(labels.previousTab, { type: "previous-tab" }, "Ctrl+Shift+Tab"),
  ];
  const help: Item[] = [
    { label: labels.guide, accelerator: "F1", click: actions.showHelp },
    go("doctor"),
    { label: labels.showLog, click: actions.showLog },
    ...(isMac ? [] : [SEPARATOR, about]),
  ];
  return [
    ...(isMac ? [macMenu] : []),
    { label: labels.file, submenu: file },
    { label: labels.edit, submenu: edit },
    { label: labels.view, submenu: view },
    { label: labels.window, submenu: window, role: "window" },
    { label: labels.help, submenu: help, role: "help" },
  ];
}
