import { app, Menu, Tray } from "electron";
import type { Preferences } from "../backend/preferences";
import type { TrayDesktop } from "../backend/router/context";
import { PRODUCT } from "../services";
import { trayIcon } from "./icon";
import { type MenuActions, menuTemplate } from "./menu-bar";
import { type MenuLabels, menuLabelsFor } from "./menu-labels";
import { type TrayActions, trayTemplate } from "./tray-menu";

/** The menu bar and the tray, kept in the user's language. */
export class Menus {
  labels: MenuLabels = menuLabelsFor("en", []);
  private desktops: TrayDesktop[] = [];
  private readonly tray = new Tray(trayIcon());

  constructor(private readonly actions: MenuActions & TrayActions) {
    this.tray.setToolTip(PRODUCT.name);
    // On macOS a click opens the menu.
    if (process.platform !== "darwin") this.tray.on("click", actions.show);
    this.setLanguage("system");
  }

  setLanguage(language: Preferences["language"]): void {
    this.labels = menuLabelsFor(language, app.getPreferredSystemLanguages());
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(this.labels, process.platform, this.actions)));
    this.showDesktops(this.desktops);
  }

  showDesktops(desktops: TrayDesktop[]): void {
    this.desktops = desktops;
    this.tray.setContextMenu(Menu.buildFromTemplate(trayTemplate(this.labels, desktops, this.actions)));
  }
}
