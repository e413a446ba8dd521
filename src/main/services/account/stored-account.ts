import { IsardError } from "../../../common/errors";
import { readClaims, type TokenUser } from "../../isardvdi/auth/tokens";
import type { EnvVars } from "../../system/environment";
import type { FileFormat } from "../../system/storage";
import { hostOf } from "./address";
import type { Profile, Profiles } from "./profiles";
import { type FileStore, memoryStore, type SessionStore, type StoredSession, userOf } from "./session-store";

export type AccountUser = TokenUser;

/** A profile and who is signed in to it, as far as is known without a request. It holds no secret. */
export interface AccountStatus {
  profile: string;
  origin: string;
  /** The server's host name, for prompts and titles. */
  host: string;
  /** The session's state. `ended` means that the server has dropped it, as it does when the user signs in elsewhere. */
  state: "signed-in" | "ended" | "signed-out";
  user: AccountUser | null;
  credential: "session" | "api-key" | "environment" | null;
  /** Whether the session is stored on disk. It is false under "Do not remember me". */
  remembered: boolean;
}

export interface ProfileStatus extends AccountStatus {
  isCurrent: boolean;
}

/** Reads what is stored about an account. It never makes a request and never signs in. */
export class StoredAccount {
  constructor(
    private readonly profiles: Profiles,
    private readonly sessionStore: SessionStore,
    private readonly env: EnvVars,
  ) {}

  /** Returns the status of the given profile, or of the current one. */
  async status(given?: Profile): Promise<AccountStatus> {
    const profile = given ?? (await this.profiles.current());
    const environmentKey = given ? undefined : this.environmentKey(profile);
    const session = environmentKey ?? (await this.sessionStore.session(profile));
    const stored = session?.renewAt === null ? "api-key" : "session";
    return {
      profile: profile.name,
      origin: profile.origin,
      host: hostOf(profile.origin),
      state: session ? (session.ended ? "ended" : "signed-in") : "signed-out",
      user: userOf(session) ?? null,
      credential: environmentKey ? "environment" : session ? stored : null,
      remembered: this.sessionStore.remembers(profile),
    };
  }

  /** The status of every saved profile. */
  async list(): Promise<ProfileStatus[]> {
    const [current, { profiles }] = await Promise.all([this.profiles.current(), this.profiles.list()]);
    return Promise.all(
      profiles.map(async (profile) => ({ ...(await this.status(profile)), isCurrent: profile.name === current.name })),
    );
  }

  /** Returns ISARD_TOKEN as a session, which is used in place of any stored one. */
  environmentKey(profile: Profile): StoredSession | undefined {
    const token = this.env.ISARD_TOKEN?.trim();
    if (!token || !this.profiles.mayUseEnvCredentials(profile)) return undefined;
    if (!readClaims(token)?.user) throw new IsardError("token-invalid", { source: "ISARD_TOKEN" });
    return { token, origin: profile.origin, renewAt: null, clockOffsetMs: 0 };
  }

  /**
   * Opens a file that belongs to the signed-in user, and that sign-out deletes. It is empty while nobody is signed in.
   */
  file<T extends object>(format: FileFormat<T>): FileStore<T> {
    let owner: string | undefined;
    const store = async (): Promise<FileStore<T>> => {
      const profile = await this.profiles.current();
      const user = userOf(this.environmentKey(profile) ?? (await this.sessionStore.session(profile)));
      owner ??= user?.id;
      // After a change of user the file is a throwaway in memory, so that older work cannot write into the new user's
      // files.
      return user && user.id === owner
        ? this.sessionStore.cache(profile, user, format)
        : memoryStore(new Map(), format);
    };
    return {
      read: async () => (await store()).read(),
      update: async (change, signal) => (await store()).update(change, signal),
      remove: async () => (await store()).remove(),
    };
  }
}
