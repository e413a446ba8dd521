import { app } from "electron";
import { reasonOf } from "../../common/errors";
import {
  AppUpdates,
  CliInstaller,
  commandInsideApp,
  commandOutsideAppImage,
  copyCliOutOfAppImage,
  type Environment,
  findUpdateSource,
  type Installer,
  installKind,
  isardCommand,
  type Log,
  once,
  UPDATE_CHECK_INTERVAL_MS,
  UPDATE_FLAG,
} from "../services";

/** The delay before the first update check, so that it does not slow the start. */
const FIRST_CHECK_MS = 10_000;

/**
 * Starts an installed app's update checks. Returns its updater and, except on Windows, whose setup sets PATH, its CLI
 * installer.
 */
export function startUpdates(
  environment: Environment,
  log: Log,
): { updates?: AppUpdates; cliInstaller?: CliInstaller } {
  if (installKind() !== "app") return {};
  const copy = commandOutsideAppImage();
  if (copy) copyCliOutOfAppImage(commandInsideApp(), copy).catch((error) => log(`Command copy: ${reasonOf(error)}`));

  const installer = once(async (): Promise<Installer | undefined> => {
    const source = await findUpdateSource(environment);
    return source && (await import("./installer")).openInstaller(environment, source, log);
  });
  const updates = new AppUpdates(installer, log);
  const check = (): void => void updates.check();
  if (!environment.env.ISARD_SKIP_UPDATE_CHECK) {
    setTimeout(check, FIRST_CHECK_MS);
    setInterval(check, UPDATE_CHECK_INTERVAL_MS);
  }
  if (process.argv.includes(UPDATE_FLAG)) check();
  app.on("second-instance", (_event, args) => args.includes(UPDATE_FLAG) && check());
  const cliInstaller = environment.platform === "win32" ? undefined : new CliInstaller(environment, isardCommand()[0]);
  return { updates, cliInstaller };
}
