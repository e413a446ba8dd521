import { type NativeImage, nativeImage } from "electron";
import icon from "./icon.png?inline";

export function appIcon(): NativeImage {
  return nativeImage.createFromDataURL(icon);
}

/** macOS draws a tray icon at its own size, so there it is marked as a high-density one. */
export function trayIcon(): NativeImage {
  if (process.platform !== "darwin") return appIcon().resize({ width: 32 });
  return nativeImage.createFromBuffer(appIcon().resize({ width: 36 }).toPNG(), { scaleFactor: 2 });
}
