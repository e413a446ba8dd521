import type { Computer } from "../system/computer";
import type { Log } from "../system/log";
import type { Person } from "./work";

/** What an entry supplies to the services. */
export interface Host {
  /** `ui` is the window in an ordinary browser. Only `cli` may sign in again without being asked. */
  readonly frontEnd: "cli" | "app" | "ui";
  readonly computer: Computer;
  /** For notices and questions that belong to no single call. */
  readonly person: Person;
  readonly log: Log;
  /** From `--profile`. */
  readonly profile?: string;
}
