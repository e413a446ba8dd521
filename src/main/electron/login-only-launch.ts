import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { app } from "electron";
import { toIsardError } from "../../common/errors";
import { ERRAND_FILE, ERRAND_FLAG, type LoginRequest, type LoginResult } from "../services/account/browser/app-window";
import { browserLogin } from "../services/account/browser/login";
import type { Environment } from "../system/environment";
import { Connector } from "../system/network/connector";
import { electronHost, LoginWindow } from "./login-window";

/** When `isard login --browser` started the app for its login window: shows it, and returns true. */
export function runLoginErrand(environment: Environment): boolean {
  const folder = process.argv.find((arg) => arg.startsWith(ERRAND_FLAG))?.slice(ERRAND_FLAG.length);
  if (!folder) return false;
  // Apart from an app that is already open.
  app.setPath("userData", folder);
  // By default Electron would quit with the window, before the result is written.
  app.on("window-all-closed", () => {});
  void logIn(environment, folder)
    .catch((error: unknown): LoginResult => ({ error: toIsardError(error).describe("cli") }))
    .then((result) => process.stdout.write(`${JSON.stringify(result)}\n`, () => app.quit()));
  return true;
}

async function logIn(environment: Environment, folder: string): Promise<LoginResult> {
  const { start, trust }: LoginRequest = JSON.parse(await readFile(join(folder, ERRAND_FILE), "utf8"));
  await app.whenReady();
  const connector = new Connector({
    environment,
    trust,
    log: () => {},
    systemProxy: electronHost(environment).systemProxy,
  });
  return { token: await browserLogin(await LoginWindow.open(environment, connector), new URL(start)) };
}
