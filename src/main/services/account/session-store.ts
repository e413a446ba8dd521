import { rm } from "node:fs/promises";
import { readClaims, type TokenUser } from "../../isardvdi/auth/tokens";
import { asObject, optionalString } from "../../isardvdi/json";
import { fileError } from "../../system/files";
import type { FileFormat, Storage, StoredFile } from "../../system/storage";
import { type Profile, profileFolder } from "./profiles";

export interface StoredSession {
  /** A login token or an API key. */
  token: string;
  /** The only server to which the token may be sent. */
  origin: string;
  /** When to renew the token, or null for an API key. It is by this computer's clock, so a wrong clock does no harm. */
  renewAt: number | null;
  clockOffsetMs: number;
  /** The server has refused the token for good. The session is kept to tell that apart from never having signed in. */
  ended?: boolean;
}

export interface SessionRecord {
  session: StoredSession | null;
  /** When an automatic sign-in last failed. With it, processes started together try a password only once. */
  refusedAt?: number;
}

/** A stored file, or an object in memory with the same methods. */
export type FileStore<T extends object> = Pick<StoredFile<T>, "read" | "update" | "remove">;

const SESSION: FileFormat<SessionRecord> = {
  name: "token.json",
  format: 1,
  empty: () => ({ session: null }),
  parse(stored) {
    const record = asObject(stored);
    const refusedAt = typeof record.refusedAt === "number" ? record.refusedAt : undefined;
    if (record.session === null) return { session: null, refusedAt };
    const fields = asObject(record.session);
    const [token, origin] = [optionalString(fields.token), optionalString(fields.origin)];
    if (!token || !origin || !readClaims(token)?.user) throw new TypeError("no token");
    const renewAt = fields.renewAt === null ? null : Number(fields.renewAt) || 0;
    const clockOffsetMs = Number(fields.clockOffsetMs) || 0;
    return { session: { token, origin, renewAt, clockOffsetMs, ended: fields.ended === true }, refusedAt };
  },
};

const RENEWAL_MARGIN_MS = 60_000;

/** Makes the stored session for a token that was just received. */
export function newSession(token: string, origin: string, clockOffsetMs: number): StoredSession {
  const { type, expiresAt = Number.MAX_SAFE_INTEGER } = readClaims(token) ?? {};
  const life = expiresAt - clockOffsetMs - Date.now();
  const renewAt = type === "external" ? null : Math.round(Date.now() + life - Math.min(life / 5, RENEWAL_MARGIN_MS));
  return { token, origin, renewAt, clockOffsetMs };
}

export function userOf(session: StoredSession | null | undefined): TokenUser | undefined {
  return session ? readClaims(session.token)?.user : undefined;
}

/** Keeps a profile's session and its user's caches: on disk, or only in memory under "Do not remember me". */
export class SessionStore {
  private readonly inMemory = new Map<string, Map<string, object>>();

  constructor(
    private readonly storage: Storage,
    /** Called when a session that is only in memory is made, renewed or deleted. */
    private readonly onInMemoryChange?: (profile: Profile, session: StoredSession | null) => Promise<void>,
  ) {}

  remembers({ name }: Profile): boolean {
    return !this.inMemory.has(name);
  }

  record(profile: Profile): FileStore<SessionRecord> {
    const store = this.store(profile, SESSION);
    const memory = this.inMemory.get(profile.name);
    if (!memory) return store;
    const update: FileStore<SessionRecord>["update"] = async (change) => {
      const record = await store.update(change);
      // A renewal can finish after a sign-out.
      if (this.inMemory.get(profile.name) === memory) await this.onInMemoryChange?.(profile, record.session);
      return record;
    };
    return { ...store, update };
  }

  async session(profile: Profile): Promise<StoredSession | undefined> {
    const { session } = await this.record(profile).read();
    return session?.origin === profile.origin ? session : undefined;
  }

  cache<T extends object>(profile: Profile, user: TokenUser, format: FileFormat<T>): FileStore<T> {
    const owner = Buffer.from(user.id).toString("hex").slice(0, 96);
    return this.store(profile, { ...format, name: `cache/${owner}/${format.name}` });
  }

  /** Throws if a session could not be stored. It runs before a sign-in, which ends the account's other session. */
  checkWritable(): Promise<void> {
    return this.storage.checkWritable();
  }

  /** Replaces the stored session. The caches are deleted if they were another user's. */
  async keep(profile: Profile, session: StoredSession, remember: boolean): Promise<void> {
    const sameUser = userOf(await this.session(profile))?.id === userOf(session)?.id;
    if (!remember && this.remembers(profile)) await this.wipe(profile);
    else if (!sameUser) await this.wipeCaches(profile);
    if (remember) await this.wipeMemory(profile);
    else if (this.remembers(profile)) this.inMemory.set(profile.name, new Map());
    await this.record(profile).update(() => ({ session }));
  }

  /** Deletes the session and caches: those in memory if the user is not remembered, else those on disk. */
  async wipe(profile: Profile): Promise<void> {
    if (!this.remembers(profile)) return this.wipeMemory(profile);
    // The session file is removed first, under its lock, so that a renewal in progress cannot write the token back.
    await this.record(profile).remove();
    await this.removeFolder(profileFolder(profile));
    await this.wipeLog();
  }

  /** Deletes the window's log, which names the user's desktops and files. */
  wipeLog(): Promise<void> {
    return this.removeFolder("logs");
  }

  private async wipeMemory(profile: Profile): Promise<void> {
    if (this.inMemory.delete(profile.name)) await this.onInMemoryChange?.(profile, null);
  }

  private async wipeCaches(profile: Profile): Promise<void> {
    await this.removeFolder(`${profileFolder(profile)}/cache`);
  }

  private async removeFolder(name: string): Promise<void> {
    const path = this.storage.path(name);
    try {
      await rm(path, { recursive: true, force: true, maxRetries: 3 });
    } catch (error) {
      throw fileError(error, path);
    }
  }

  private store<T extends object>(profile: Profile, format: FileFormat<T>): FileStore<T> {
    const memory = this.inMemory.get(profile.name);
    return memory
      ? memoryStore(memory, format)
      : this.storage.file({ ...format, name: `${profileFolder(profile)}/${format.name}` });
  }
}

export function memoryStore<T extends object>(
  memory: Map<string, object>,
  { name, empty }: FileFormat<T>,
): FileStore<T> {
  const read = (): T => (memory.get(name) as T | undefined) ?? empty();
  return {
    read: async () => read(),
    remove: async () => void memory.delete(name),
    async update(change) {
      const changed = change(read());
      const next = changed instanceof Promise ? await changed : changed;
      memory.set(name, next);
      return next;
    },
  };
}
