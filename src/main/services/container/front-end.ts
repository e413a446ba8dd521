import type { Environment } from "../../system/environment";
import type { Log } from "../../system/log";
import type { SystemProxy } from "../../system/network/proxies";
import type { OpenLoginPage } from "../account/browser/login";
import type { Prompter } from "../operations/operation-context";

/** What an entry supplies to the services. */
export interface FrontEnd {
  /** `ui` is the window in an ordinary browser. Only `cli` may sign in again without being asked. */
  readonly frontEnd: "cli" | "app" | "ui";
  readonly environment: Environment;
  /** For notices and questions that belong to no single call. */
  readonly prompter: Prompter;
  readonly log: Log;
  /** From `--profile`. */
  readonly profile?: string;
  /** Aborts when a command is interrupted: for a sign-in that it starts by itself. */
  readonly signal?: AbortSignal;
  /** Only Electron can ask the system. */
  readonly systemProxy?: SystemProxy;
  /** The app's own login window. Without it, an installed browser is used. */
  readonly openLoginPage?: OpenLoginPage;
}
