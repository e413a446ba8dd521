import type { Clock } from "../clock";
import { type HttpReply, jsonReply, textReply } from "../http/reply";
import type { HttpRequest } from "../http/request";
import type { Database } from "../state/database";
import type { User } from "../state/types";
import type { AuthDeps, Provider } from "./deps";
import { Lockout } from "./lockout";
import { login } from "./login-route";
import { Logins, type Step, tokenUser } from "./logins";
import { frameworkError } from "./replies";
import { ServiceProvider } from "./saml";
import { acknowledgeDisclaimer, check, logout, makeApiKey, renew } from "./session-routes";
import { DEFAULT_LIFETIMES, type Lifetimes, Sessions } from "./sessions";
import { Tokens } from "./tokens";

/** The service under `/authentication`. Users are named by id or user name. */
export class Auth implements AuthDeps {
  /** Counts of clients' requests. `passwords` counts those sent to the server's own form, right or wrong. */
  readonly counts = { logins: 0, passwords: 0, renewals: 0, logouts: 0, apiKeys: 0 };
  /** The sign-in providers, by category id. A category that is not here offers `form` and `saml`. */
  readonly providers = new Map<string, Provider[]>();
  /** LDAP passwords by user name. Somebody who is only here is asked to register. */
  readonly directory = new Map<string, string>();
  readonly lifetimes: Lifetimes;
  readonly sessions: Sessions;
  readonly logins: Logins;
  readonly lockout: Lockout;
  readonly saml = new ServiceProvider(this);

  constructor(
    readonly world: Database,
    readonly clock: Clock,
    lifetimes: Partial<Lifetimes> = {},
  ) {
    this.lifetimes = { ...DEFAULT_LIFETIMES, ...lifetimes };
    this.sessions = new Sessions(new Tokens(clock.now), clock.now, this.lifetimes);
    this.logins = new Logins(world, this.sessions, () => this.counts.logins++);
    this.lockout = new Lockout(clock.now);
  }

  /** Signs the user in as another computer would, which ends their previous session. Not counted. */
  signIn(user: string): string {
    return this.sessions.open(tokenUser(this.user(user)));
  }

  isSignedIn(user: string): boolean {
    return this.sessions.of(this.user(user).id) !== undefined;
  }

  revoke(user: string): void {
    this.sessions.revoke(this.user(user).id);
  }

  apiKey(user: string, minutes = 60): string {
    return this.sessions.issueApiKey(tokenUser(this.user(user)), minutes);
  }

  require(user: string, step: Step): void {
    this.logins.require(this.user(user), step);
  }

  /** Marks a step as done, as the web page would. */
  settle(user: string, step: Step): void {
    this.logins.settle(this.user(user).id, step);
  }

  /** Blocks the user: their logins end in `user_disallowed`. */
  bar(user: string): void {
    this.logins.barred.add(this.user(user).id);
  }

  providersOf(categoryId: string): Provider[] {
    return this.providers.get(categoryId) ?? ["form", "saml"];
  }

  async answer(request: HttpRequest): Promise<HttpReply> {
    const path = request.url.pathname.slice("/authentication".length);
    const categoryId = request.url.searchParams.get("category_id");
    const [, samlCategory, samlStep] = /^\/saml\/(?:([^/]+)\/)?(login|acs)$/.exec(path) ?? [];
    if (samlStep === "acs") return this.saml.consume(request);
    if (samlStep) return this.saml.login(request, samlCategory ? decodeURIComponent(samlCategory) : (categoryId ?? ""));

    switch (`${request.method} ${path}`) {
      case "GET /providers":
        if (categoryId === null) return frameworkError(400, "operation Providers: category_id is required");
        return jsonReply(200, { providers: this.providersOf(categoryId) });
      case "POST /login":
        return login(this, this.saml, request);
      case "GET /callback":
        return this.saml.callback(request);
      case "POST /renew":
        return renew(this, request);
      case "POST /logout":
        return logout(this, request);
      case "GET /check":
        return check(this, request);
      case "PUT /api-key":
        return makeApiKey(this, request);
      case "POST /acknowledge-disclaimer":
        return acknowledgeDisclaimer(this, request);
      default:
        return textReply(404, "404 page not found\n");
    }
  }

  private user(idOrUsername: string): User {
    const { users } = this.world;
    const user = users.get(idOrUsername) ?? users.find(({ username }) => username === idOrUsername);
    if (!user) throw new Error(`The simulator has no user ${idOrUsername}`);
    return user;
  }
}
