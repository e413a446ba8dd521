import { type NativeImage, nativeImage } from "electron";
import icon from "./icon.png?inline";

export function appIcon(): NativeImage {
  return nativeImage.createFromDataURL(icon);
}

/** Returns the tray icon. On macOS it is a 2x image, since macOS does not scale it to fit the menu bar. */
export function trayIcon(): NativeImage {
  if (process.platform !== "darwin") return appIcon().resize({ width: 32 });
  return nativeImage.createFromBuffer(appIcon().resize({ width: 36 }).toPNG(), { scaleFactor: 2 });
}
