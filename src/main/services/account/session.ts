import { IsardError, isIsardError } from "../../../common/errors";
import type { TokenRefusal, TokenSource } from "../../isardvdi/signed-in-transport";
import { abortable } from "../../system/concurrency";
import type { Connector } from "../../system/network/connector";
import { hostOf } from "./address";
import type { Profile } from "./profiles";
import { newSession, type SessionRecord, type SessionStore, type StoredSession, userOf } from "./session-store";
import type { AccountUser } from "./stored-account";

export interface SessionDeps {
  profile: Profile;
  sessionStore: SessionStore;
  connector: Connector;
  /** The API key in ISARD_TOKEN, which is used in place of a stored session. */
  environmentKey: StoredSession | undefined;
  /**
   * Signs in automatically, where the front end allows that. It resolves to undefined when there are no credentials.
   */
  signIn: ((signal?: AbortSignal) => Promise<StoredSession | undefined>) | undefined;
}

/**
 * The session that the app and the CLI share. It hands out the token, renews it, and replaces it when it is refused.
 */
export class Session implements TokenSource {
  clockOffsetMs = 0;
  private current: StoredSession | undefined;
  private signIn: SessionDeps["signIn"];
  private changing: Promise<StoredSession> | undefined;

  constructor(private readonly deps: SessionDeps) {
    this.current = deps.environmentKey;
    this.signIn = deps.signIn;
  }

  /**
   * Turns automatic sign-in off. Long-running work must stop when the user signs in elsewhere, not take the session
   * back.
   */
  neverSignIn(): void {
    this.signIn = undefined;
  }

  /** Returns the user named in the token. With a stored session it makes no request. */
  async user(signal?: AbortSignal): Promise<AccountUser> {
    const user = userOf(await this.open(signal));
    if (!user) throw new IsardError("not-signed-in", { host: this.host });
    return user;
  }

  async token(signal?: AbortSignal): Promise<string> {
    const current = await this.open(signal);
    return isDue(current)
      ? (await this.change(() => this.renew(current, undefined, signal), signal)).token
      : current.token;
  }

  async replace(refused: string, why: TokenRefusal, signal?: AbortSignal): Promise<string> {
    const current = await this.open(signal);
    if (current.token !== refused) return current.token;
    if (this.deps.environmentKey) throw new IsardError("api-key-refused", { host: this.host });
    return (await this.change(() => this.renew(current, why, signal), signal)).token;
  }

  private get host(): string {
    return hostOf(this.deps.profile.origin);
  }

  private async open(signal?: AbortSignal): Promise<StoredSession> {
    const load = async (): Promise<StoredSession> =>
      this.liveSessionOrSignIn(await this.deps.sessionStore.session(this.deps.profile), signal);
    return this.current && !this.current.ended ? this.current : this.change(load, signal);
  }

  /** Loads or renews the session. Overlapping calls share one attempt. */
  private change(obtain: () => Promise<StoredSession>, signal?: AbortSignal): Promise<StoredSession> {
    this.changing ??= obtain()
      .then((session) => {
        // Another user's session is refused, so that a request made for one user is never sent as another.
        const isOtherUser = this.current && userOf(this.current)?.id !== userOf(session)?.id;
        if (isOtherUser) throw new IsardError("account-changed", { host: this.host });
        this.clockOffsetMs = session.clockOffsetMs;
        this.current = session;
        return session;
      })
      .finally(() => {
        this.changing = undefined;
      });
    return abortable(this.changing, signal);
  }

  /** Renews the session under the file's lock, so that one process renews and the others read what it wrote. */
  private async renew(
    current: StoredSession,
    refusal: TokenRefusal | undefined,
    signal?: AbortSignal,
  ): Promise<StoredSession> {
    const { sessionStore, profile } = this.deps;
    const store = sessionStore.record(profile);
    const renewed = async (record: SessionRecord): Promise<SessionRecord> => {
      const stored = record.session;
      if (!stored || stored.ended || stored.origin !== profile.origin) return record;
      const isNewer = stored.token !== current.token || stored.renewAt !== current.renewAt;
      if (isNewer && !isDue(stored)) return record;
      return { session: (await this.requestRenewal(stored, refusal)) ?? { ...stored, ended: true } };
    };
    let unsaved: Promise<SessionRecord> | undefined;
    const { session } = await store
      .update((record) => {
        unsaved = renewed(record);
        return unsaved;
      })
      .catch(async (error: unknown) => {
        // A renewed token that cannot be stored is still used. The stored one stays renewable, so the next process does
        // the same.
        if (!isIsardError(error, "disk-full", "storage-unwritable")) throw error;
        return unsaved ?? renewed(await store.read());
      });
    if (!session || session.ended) this.current = { ...current, ended: true };
    return this.liveSessionOrSignIn(session?.origin === profile.origin ? session : undefined, signal);
  }

  private async requestRenewal(
    stored: StoredSession,
    refusal: TokenRefusal | undefined,
  ): Promise<StoredSession | undefined> {
    if (stored.renewAt === null) return undefined;
    const { AuthApi } = await import("../../isardvdi/auth/auth-api");
    const auth = new AuthApi(this.deps.connector, stored.origin);
    try {
      const token = await auth.renew(stored.token);
      return token ? newSession(token, stored.origin, auth.clockOffsetMs) : undefined;
    } catch (error) {
      if (!isIsardError(error, "sign-in-failed") || refusal === "expired") throw error;
      // The server answers 500 both to an unreadable token and on a transient fault. The session ends only if the API
      // refused the token too.
      return refusal ? undefined : stored;
    }
  }

  private async liveSessionOrSignIn(stored: StoredSession | undefined, signal?: AbortSignal): Promise<StoredSession> {
    if (stored && !stored.ended) return stored;
    if (stored?.renewAt === null) throw new IsardError("api-key-refused", { host: this.host });
    const { signIn } = this;
    // The automatic sign-in happens once. Otherwise two computers would keep ending each other's session.
    this.signIn = undefined;
    const session = await signIn?.(signal);
    if (!session) throw new IsardError(stored ? "session-ended" : "not-signed-in", { host: this.host });
    return session;
  }
}

function isDue({ renewAt }: StoredSession): boolean {
  return renewAt !== null && Date.now() >= renewAt;
}
