import { randomUUID } from "node:crypto";
import type { Claims, Now, Tokens, TokenUser } from "./tokens";

export interface Lifetimes {
  tokenSeconds: number;
  /** How long after the last renewal the next one is still granted. */
  renewSeconds: number;
  totalSeconds: number;
}

/** The lifetimes in the server's example configuration. */
export const DEFAULT_LIFETIMES: Lifetimes = { tokenSeconds: 5 * 60, renewSeconds: 30 * 60, totalSeconds: 8 * 3600 };

/** A user's session. Times are in milliseconds. */
export interface LoginSession {
  id: string;
  user: TokenUser;
  expiresAt: number;
  renewUntil: number;
  endsAt: number;
}

export type BearerCheck =
  /** `session` is undefined for an API key. `isCurrentKey` is false for a key that a newer one has replaced. */
  | { ok: true; user: TokenUser; claims: Claims; session?: LoginSession; isCurrentKey: boolean }
  | { ok: false; reason: "missing" | "malformed" | "bad-signature" | "expired" | "session-ended" }
  /** A valid token of another type, such as a `register` token. */
  | { ok: false; reason: "wrong-type"; claims: Claims };

const apiLeewaySeconds = 60;

/** The session store. A user has at most one session and one API key. */
export class Sessions {
  private readonly byUser = new Map<string, LoginSession>();
  private readonly apiKeys = new Map<string, string>();

  constructor(
    readonly tokens: Tokens,
    private readonly now: Now,
    /** A change to these applies from the next login or renewal. */
    readonly lifetimes: Lifetimes,
  ) {}

  /** Checks a bearer token as the API does. */
  verify(token: string | undefined): BearerCheck {
    if (!token) return { ok: false, reason: "missing" };
    const { state, claims } = this.tokens.read(token, apiLeewaySeconds);
    if (state !== "valid") return { ok: false, reason: state };
    const user = claims.data;
    if (user && claims.session_id === "api-key") {
      return { ok: true, user, claims, isCurrentKey: this.apiKeys.get(user.user_id) === token };
    }
    if (!user || claims.type || !claims.session_id) return { ok: false, reason: "wrong-type", claims };
    const session = this.find(claims);
    // The session has its own expiry, with no leeway: a token just past `exp` is refused here, not above.
    if (!session || session.expiresAt < this.now()) return { ok: false, reason: "session-ended" };
    return { ok: true, user, claims, session, isCurrentKey: false };
  }

  /** Starts a session, which ends the user's previous one, and returns its token. */
  open(user: TokenUser): string {
    const now = this.now();
    const { tokenSeconds, renewSeconds, totalSeconds } = this.lifetimes;
    const session: LoginSession = {
      id: randomUUID(),
      user,
      expiresAt: now + tokenSeconds * 1000,
      renewUntil: now + renewSeconds * 1000,
      endsAt: now + totalSeconds * 1000,
    };
    this.byUser.set(user.user_id, session);
    return this.tokenOf(session);
  }

  /** A new token for the same session; undefined when that is over. */
  renew(claims: Claims): string | undefined {
    const now = this.now();
    const session = this.find(claims);
    if (!session || session.renewUntil < now || session.endsAt < now) return undefined;
    const window = this.lifetimes.renewSeconds * 1000;
    session.expiresAt = Math.min(now + this.lifetimes.tokenSeconds * 1000, session.endsAt);
    session.renewUntil = session.renewUntil + window > session.endsAt ? session.endsAt : now + window;
    return this.tokenOf(session);
  }

  close(claims: Claims): void {
    const session = this.find(claims);
    if (session) this.revoke(session.user.user_id);
  }

  revoke(userId: string): void {
    this.byUser.delete(userId);
  }

  of(userId: string): LoginSession | undefined {
    return this.byUser.get(userId);
  }

  issueApiKey(user: TokenUser, minutes: number): string {
    const key = this.tokens.signFor(minutes, { type: "external", session_id: "api-key", data: user });
    this.apiKeys.set(user.user_id, key);
    return key;
  }

  apiKeyOf(userId: string): string | undefined {
    return this.apiKeys.get(userId);
  }

  dropApiKey(userId: string): void {
    this.apiKeys.delete(userId);
  }

  private find(claims: Claims): LoginSession | undefined {
    const session = this.byUser.get(claims.data?.user_id ?? "");
    return session?.id === claims.session_id ? session : undefined;
  }

  private tokenOf({ id, user, expiresAt }: LoginSession): string {
    return this.tokens.sign({ sub: user.user_id, session_id: id, data: user }, expiresAt);
  }
}
