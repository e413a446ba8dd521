import { join } from "node:path";
import { app, dialog } from "electron";
import { toIsardError } from "../../common/errors";
import { LogFile } from "../backend/log-file";
import { PRODUCT } from "../services";
import { type AppOptions, DesktopApp } from "./desktop-app";
import { parseLaunchArgs } from "./launch";
import { runLoginOnly } from "./login-only-launch";
import { registerPageScheme } from "./security";

/** Opens the app, or hands this launch to the one that already runs. */
export function runApp({ environment, startDemo }: Pick<AppOptions, "environment" | "startDemo">): void {
  // The installer gives its shortcuts this id. Windows uses it to match notifications and pinned icons to the app.
  if (environment.platform === "win32") app.setAppUserModelId(PRODUCT.appId);
  if (runLoginOnly(environment)) return;
  // Each settings folder gets its own Chromium data folder, and with it its own single-instance lock.
  if (environment.env.ISARD_CONFIG_DIR) app.setPath("userData", join(environment.configDir, "chromium"));
  if (!app.requestSingleInstanceLock()) {
    app.quit();
    return;
  }

  const log = new LogFile(environment);
  const logUncaught = (error: unknown): void => log.write(`Uncaught: ${error instanceof Error ? error.stack : error}`);
  process.on("uncaughtException", logUncaught).on("unhandledRejection", logUncaught);
  registerPageScheme();
  app.setAboutPanelOptions({ applicationName: PRODUCT.name, applicationVersion: PRODUCT.version });

  const launch = parseLaunchArgs(process.argv);
  const opening = app.whenReady().then(() => DesktopApp.open({ environment, log, launch, startDemo }));
  app.on("second-instance", (_event, args) => void opening.then((opened) => opened.show(parseLaunchArgs(args).route)));
  opening.catch(async (error: unknown) => {
    logUncaught(error);
    await log.flush();
    const { message, next } = toIsardError(error).describe("app");
    dialog.showErrorBox(PRODUCT.name, `${message}\n${next}`);
    app.exit(1);
  });
}
