import type { Environment } from "../../system/environment";
import type { Log } from "../../system/log";
import type { SystemProxy } from "../../system/network/proxies";
import type { Clock } from "../../system/time";
import type { OpenLoginPage } from "../account/browser/login";
import type { Prompter } from "../operations/prompter";

/** What the CLI or the window supplies to the services. Each difference between the two is a named option. */
export interface FrontEnd {
  readonly environment: Environment;
  /** For notices and questions that belong to no single action. */
  readonly prompter: Prompter;
  readonly log: Log;
  /** The name of the profile to use in place of the current one. */
  readonly profile?: string;
  /** A named profile that does not exist is an error. Otherwise the current one is used, so that a window can open. */
  readonly requireNamedProfile?: boolean;
  /** A request that finds no session signs in once, and a sign-in may use the credentials in the environment. */
  readonly autoSignIn?: boolean;
  /** Cancels an automatic sign-in. */
  readonly signal?: AbortSignal;
  /** The first connection to a bastion tells the user its host key. Otherwise the key is only logged. */
  readonly announceHostKeys?: boolean;
  /** A program that we start, such as a package manager, may use our terminal. */
  readonly hasTerminal?: boolean;
  /** The clock by which exams are timed. By default it is the system's. */
  readonly clock?: Clock;
  /** Asks the operating system for its proxy. */
  readonly systemProxy?: SystemProxy;
  /** Opens the app's own login window. Without it, an installed browser is used. */
  readonly openLoginPage?: OpenLoginPage;
}
