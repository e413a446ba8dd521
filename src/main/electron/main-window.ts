import { join } from "node:path";
import { app, BrowserWindow, Menu, nativeTheme, type Rectangle, session } from "electron";
import { assetReader } from "../backend/static-files";
import { PRODUCT } from "../services";
import { appIcon } from "./icon";
import { editItems } from "./menu-bar";
import type { MenuLabels } from "./menu-labels";
import { restrictNavigation, restrictSession } from "./security";

/** Creates the main window. It is hidden, and the caller shows it when the page is drawn. */
export function createMainWindow(bounds: Partial<Rectangle>, labels: () => MenuLabels): BrowserWindow {
  const built = join(app.getAppPath(), "out");
  const pageSession = session.fromPartition("window");
  restrictSession(pageSession, assetReader(join(built, "renderer")));
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 560,
    minHeight: 400,
    show: false,
    title: PRODUCT.name,
    icon: appIcon(),
    backgroundColor: nativeTheme.shouldUseDarkColors ? "#15171d" : "#f8f9fb",
    webPreferences: {
      session: pageSession,
      preload: join(built, "preload", "index.js"),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  restrictNavigation(window.webContents);
  window.webContents.on("context-menu", (_event, { isEditable, selectionText }) => {
    const items = editItems(labels()).filter(({ role }) => isEditable || (selectionText && role === "copy"));
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window });
  });
  return window;
}

export function showWindow(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
}
