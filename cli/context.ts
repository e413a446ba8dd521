import type { Account, FrontEnd, OperationContext, Services } from "../src/main/services";
import type { Io } from "./io/io";

/** What every command gets. */
export interface BaseContext {
  readonly services: Services;
  /** Creates other services, as for another settings folder. A command that imported this would slow help down. */
  createServices(frontEnd: FrontEnd): Services;
  readonly io: Io;
  /** Aborts on Ctrl-C or SIGTERM. A command that serves until then returns normally, and exits with 0. */
  readonly signal: AbortSignal;
  /** The cancel signal and the prompter. `io.withProgress` gives a context that also shows progress. */
  readonly ctx: OperationContext;
  /** What followed `--`, for commands that declare `rest`. */
  readonly rest: readonly string[];
}

export interface CommandContext extends BaseContext {
  /** The account of the current profile. It makes no request until it is used. */
  readonly account: Account;
}
