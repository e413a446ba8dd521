import type { Clock } from "../clock";
import type { Database } from "../state/database";
import type { Lockout } from "./lockout";
import type { Logins } from "./logins";
import type { Sessions } from "./sessions";

export type Provider = "form" | "saml" | "google";

/** The state that the routes under `/authentication` share. */
export interface AuthDeps {
  readonly world: Database;
  readonly clock: Clock;
  readonly counts: Record<"logins" | "passwords" | "renewals" | "logouts" | "apiKeys", number>;
  readonly directory: Map<string, string>;
  readonly sessions: Sessions;
  readonly logins: Logins;
  readonly lockout: Lockout;
  providersOf(categoryId: string): Provider[];
}
