import { chmod, copyFile, rm } from "node:fs/promises";
import { basename } from "node:path";
import { app, autoUpdater as squirrel } from "electron";
import { autoUpdater, type ProgressInfo } from "electron-updater";
import { IsardError, systemCode } from "../../common/errors";
import {
  Connector,
  checkDownload,
  commandOutsideAppImage,
  type Environment,
  type Installer,
  isNewer,
  type Log,
  type Manifest,
  Releases,
  replaceExecutable,
  startProgram,
  type UpdateSource,
} from "../services";
import { electronFrontEnd } from "./login-window";

/** Returns the update installer, or undefined where electron-updater cannot install, as in an unpacked Linux folder. */
export function openInstaller(environment: Environment, source: UpdateSource, log: Log): Installer | undefined {
  autoUpdater.logger = { info: () => {}, warn: (line) => log(`Updater: ${line}`), error: () => {} };
  autoUpdater.autoDownload = false;
  // Updates do not install on quit, since school computers are often switched off right after.
  autoUpdater.autoInstallOnAppQuit = false;
  autoUpdater.disableDifferentialDownload = true;
  autoUpdater.disableWebInstaller = true;
  if (!autoUpdater.isUpdaterActive()) return undefined;
  const connector = new Connector({ environment, log, systemProxy: electronFrontEnd(environment).systemProxy });
  return new ElectronInstaller(environment, new Releases(connector, source));
}

/** Installs updates with electron-updater. Its feed is unsigned, so each download is checked against our manifest. */
class ElectronInstaller implements Installer {
  private downloaded = "";

  constructor(
    private readonly environment: Environment,
    readonly releases: Releases,
  ) {}

  async download(manifest: Manifest, onProgress: (fraction: number) => void): Promise<boolean> {
    const { version } = manifest;
    if (!isNewer(version)) return false;
    autoUpdater.setFeedURL({ provider: "generic", url: this.releases.urlOf(version) });
    const found = await autoUpdater.checkForUpdates().catch((error: unknown) => {
      if (systemCode(error) !== "ERR_UPDATER_CHANNEL_FILE_NOT_FOUND") throw error;
    });
    if (!found?.isUpdateAvailable) {
      throw new IsardError("update-file-missing", { version, file: `${process.platform}-${process.arch}` });
    }
    const report = ({ percent }: ProgressInfo): void => onProgress(percent / 100);
    onProgress(0);
    autoUpdater.on("download-progress", report);
    try {
      autoUpdater.once("update-downloaded", ({ downloadedFile }) => {
        this.downloaded = downloadedFile;
      });
      await autoUpdater.downloadUpdate();
    } finally {
      autoUpdater.off("download-progress", report).removeAllListeners("update-downloaded");
    }
    await checkDownload(manifest, basename(this.downloaded), this.downloaded).catch(async (error: unknown) => {
      await rm(this.downloaded, { force: true });
      throw error;
    });
    return true;
  }

  installAndRestart(): Promise<void> {
    const appImage = commandOutsideAppImage() && this.environment.env.APPIMAGE;
    if (appImage) return this.replaceAppImage(appImage);
    return new Promise((resolve, reject) => {
      autoUpdater.once("error", reject);
      // The app quits itself here. On macOS, Squirrel waits for the window to close, and ours only hides.
      squirrel.once("before-quit-for-update", () => {
        resolve();
        app.quit();
      });
      autoUpdater.quitAndInstall(true, true);
    });
  }

  /**
   * Replaces the AppImage and restarts. electron-updater deletes the old file first, so a full disk would leave none.
   */
  private async replaceAppImage(path: string): Promise<void> {
    const prepare = (draft: string): Promise<void> => copyFile(this.downloaded, draft).then(() => chmod(draft, 0o755));
    await replaceExecutable(path, prepare, this.environment);
    app.releaseSingleInstanceLock();
    (await startProgram(this.environment, path, [], { detached: true, stdio: "ignore" })).unref();
    app.quit();
  }
}
