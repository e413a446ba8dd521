import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { app } from "electron";
import { toIsardError } from "../../common/errors";
import {
  browserLogin,
  Connector,
  type Environment,
  LOGIN_REQUEST_FILE,
  LOGIN_REQUEST_FLAG,
  type LoginRequest,
  type LoginResult,
} from "../services";
import { electronFrontEnd, LoginWindow } from "./login-window";

/**
 * Shows only the login window, if `isard login --browser` started the app with a login request. Returns whether it
 * did.
 */
export function runLoginOnly(environment: Environment): boolean {
  const folder = process.argv.find((arg) => arg.startsWith(LOGIN_REQUEST_FLAG))?.slice(LOGIN_REQUEST_FLAG.length);
  if (!folder) return false;
  // This launch gets its own data folder, so that it does not clash with an app that is already open.
  app.setPath("userData", folder);
  // This listener keeps Electron from quitting when the window closes, before the result is written.
  app.on("window-all-closed", () => {});
  void logIn(environment, folder)
    .catch((error: unknown): LoginResult => ({ error: toIsardError(error).describe("cli") }))
    .then((result) => process.stdout.write(`${JSON.stringify(result)}\n`, () => app.quit()));
  return true;
}

async function logIn(environment: Environment, folder: string): Promise<LoginResult> {
  const { start, trust }: LoginRequest = JSON.parse(await readFile(join(folder, LOGIN_REQUEST_FILE), "utf8"));
  await app.whenReady();
  const connector = new Connector({
    environment,
    trust,
    log: () => {},
    systemProxy: electronFrontEnd(environment).systemProxy,
  });
  return { token: await browserLogin(await LoginWindow.open(environment, connector), new URL(start)) };
}
