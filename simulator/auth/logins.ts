import type { Database } from "../state/database";
import type { User } from "../state/types";
import type { Sessions } from "./sessions";
import type { Claims, TokenUser } from "./tokens";

/** A user that a provider has authenticated. The server may have no account for them yet. */
export interface AuthenticatedUser {
  provider: User["provider"];
  categoryId: string;
  username: string;
  name: string;
  email: string;
}

/** The checks before a session is opened, in the server's order, each with its token's type and minutes. */
const checks = [
  ["disclaimer", "disclaimer-acknowledgement-required", 10],
  ["migration", "user-migration-required", 60],
  ["verify-email", "email-verification-required", 10],
  ["reset-password", "password-reset-required", 60],
] as const;

/** A step that a user's next login can require. `notice` is a full-page message: the login still succeeds. */
export type Step = (typeof checks)[number][0] | "re-register" | "notice";

export type LoginOutcome =
  { token: string; redirect?: string } | { error: "user_disabled" | "user_disallowed" | "internal_server" };

export function tokenUser({ provider, id, role, categoryId, groupId, name }: User): TokenUser {
  return { provider, user_id: id, role_id: role, category_id: categoryId, group_id: groupId, name };
}

/** Completes an authenticated login, with a session or with a token for the first required step. */
export class Logins {
  /** For each step that is due, the user's row as it was when the step was asked for. */
  private readonly due = new Map<string, User>();
  /** The blocked users, as when their provider or e-mail domain is not allowed. */
  readonly barred = new Set<string>();

  constructor(
    private readonly world: Database,
    private readonly sessions: Sessions,
    private readonly onLogin: () => void,
  ) {}

  require(user: User, step: Step): void {
    this.due.set(`${step} ${user.id}`, user);
  }

  settle(userId: string, step: Step): void {
    this.due.delete(`${step} ${userId}`);
  }

  start(identity: AuthenticatedUser): LoginOutcome {
    if (!this.world.categories.get(identity.categoryId)) return { error: "internal_server" };
    const user = this.userOf(identity);
    if (user) return this.barred.has(user.id) ? { error: "user_disallowed" } : this.finish(user);
    const { provider, username, categoryId, name, email } = identity;
    const claims = { provider, user_id: username, username, category_id: categoryId, name, email, photo: "" };
    return { token: this.sessions.tokens.signFor(60, { type: "register", ...claims }) };
  }

  askForCategory(identity: AuthenticatedUser, categories: { id: string; name: string }[]): LoginOutcome {
    const { provider, categoryId: category, username, name, email } = identity;
    const token = this.sessions.tokens.signFor(10, {
      type: "category-select",
      categories: categories.map(({ id, name }) => ({ id, name, photo: "" })),
      user: { provider, category, uid: username, group: null, username, name, email, photo: "" },
    });
    return { token, redirect: "/" };
  }

  /** Continues a login from an earlier step's token. Returns undefined if that token's type cannot be continued. */
  resume(claims: Claims, categoryId: string): LoginOutcome | undefined {
    switch (claims.type) {
      case "category-select":
        return this.start({ ...(claims.user as AuthenticatedUser), categoryId });
      case "register":
      case "re-register": {
        const who = { provider: claims.provider, categoryId: claims.category_id, username: claims.user_id };
        return this.finish(this.userOf(who as AuthenticatedUser));
      }
      case "disclaimer-acknowledgement-required":
      case "password-reset-required":
        return this.finish(this.world.users.get(String(claims.user_id)));
      default:
        return undefined;
    }
  }

  private userOf({ provider, categoryId, username }: AuthenticatedUser): User | undefined {
    const members = this.world.users.filter((user) => user.categoryId === categoryId);
    const own = members.find((user) => user.provider === provider && user.username === username);
    // Unlike the real server, SAML also reaches an account by its e-mail, so one demo account can try every way in.
    return own ?? (provider === "saml" ? members.find((user) => user.email === username) : undefined);
  }

  private finish(user: User | undefined): LoginOutcome {
    if (!user) return { error: "internal_server" };
    const { tokens } = this.sessions;
    // A registration code rewrites the user's row, which completes the step.
    if (this.world.api === "v4" && this.due.get(`re-register ${user.id}`) === user) {
      const { provider, username: user_id, categoryId: category_id, role: role_id } = user;
      return { token: tokens.signFor(60, { type: "re-register", provider, user_id, category_id, role_id }) };
    }
    if (!user.active) return { error: "user_disabled" };
    for (const [step, type, minutes] of checks) {
      if (!this.due.has(`${step} ${user.id}`)) continue;
      const more = step === "verify-email" && { category_id: user.categoryId, current_email: user.email };
      return { token: tokens.signFor(minutes, { type, user_id: user.id, ...more }) };
    }
    this.onLogin();
    const token = this.sessions.open(tokenUser(user));
    return this.due.has(`notice ${user.id}`) ? { token, redirect: "/notifications/login" } : { token };
  }
}
