import { join } from "node:path";
import { app, type BrowserWindow, clipboard, dialog, Notification, powerSaveBlocker, shell } from "electron";
import type { NativeApi, TrayDesktop } from "../backend/router/context";
import { appIcon } from "./icon";
import { showWindow } from "./main-window";

const PICKERS = {
  file: ["openFile"],
  files: ["openFile", "multiSelections"],
  folder: ["openDirectory", "createDirectory"],
} as const;

export function createNativeApi(
  window: BrowserWindow,
  logPath: string,
  showTrayDesktops: (desktops: TrayDesktop[]) => void,
): NativeApi {
  // The latest notifications are kept, since one that is garbage-collected no longer gets clicks.
  let recent: Notification[] = [];
  return {
    pickPaths: async (kind) => (await dialog.showOpenDialog(window, { properties: [...PICKERS[kind]] })).filePaths,
    async pickSavePath(name) {
      const defaultPath = join(app.getPath("downloads"), name.replace(/[\\/]/g, "_"));
      const { canceled, filePath } = await dialog.showSaveDialog(window, { defaultPath });
      return canceled ? undefined : filePath;
    },
    notify(title, body) {
      // The body is escaped on Linux, whose notification servers read it as markup.
      const text = process.platform === "linux" ? body.replaceAll("&", "&amp;").replaceAll("<", "&lt;") : body;
      const notification = new Notification({ title, body: text, icon: appIcon() });
      notification.on("click", () => showWindow(window)).show();
      recent = [...recent.slice(-19), notification];
    },
    readClipboard: async () => clipboard.readText(),
    writeClipboard: async (text) => clipboard.writeText(text),
    showTrayDesktops,
    keepAwake() {
      const id = powerSaveBlocker.start("prevent-app-suspension");
      return () => void powerSaveBlocker.stop(id);
    },
    showLog: () => shell.showItemInFolder(logPath),
  };
}
