import { chmodSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { IsardError, isIsardError, reasonOf, systemCode } from "../../common/errors";
import { type Message, msg } from "../../common/messages/message";
import { fileError, writeAtomically } from "./files";
import { decodeText } from "./text";

/** One kind of stored JSON file. On disk it is `{"format": N, ...value}`. */
export interface FileFormat<T extends object> {
  /** Relative to the settings folder. Never one of the reference CLI's names; see docs/stored-files.md. */
  readonly name: string;
  readonly format: number;
  /** Throws on a damaged file. `format` may be an older one: migrate here. */
  readonly parse: (stored: unknown, format: number) => T;
  readonly empty: () => T;
}

/** The settings folder, shared by the app and the CLI. */
export class Storage {
  constructor(
    readonly folder: string,
    private readonly notify: (notice: Message) => void,
  ) {}

  file<T extends object>(format: FileFormat<T>): StoredFile<T> {
    return new StoredFile(this, format, this.notify);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  /** Runs `task` under the named file's lock, with its folder made. Not re-entrant. */
  async locked<R>(name: string, task: () => R | Promise<R>, signal?: AbortSignal): Promise<R> {
    const path = this.path(name);
    const { acquireLock } = await import("./lock");
    let release: () => void;
    try {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      release = await acquireLock(`${path}.lock`, signal);
    } catch (error) {
      throw signal?.aborted ? error : this.writeError(error, path);
    }
    try {
      return await task();
    } finally {
      release();
    }
  }

  /** Replaces a file, private to this user. Call it inside `locked`. */
  write(name: string, content: string): void {
    const path = this.path(name);
    try {
      // Under the lock one name serves every writer, so a killed one's draft, which may hold a token, does not stay.
      writeAtomically(path, content, 0o600, `${path}.tmp`);
    } catch (error) {
      throw this.writeError(error, path);
    }
    try {
      // The reference CLI, or the user, may have made the folder readable by others.
      chmodSync(this.folder, 0o700);
    } catch {
      // Not ours to change, as on a network drive; the file's own mode still holds.
    }
  }

  /** Throws what a write would. */
  checkWritable(): Promise<void> {
    const name = "write-check";
    return this.locked(name, () => {
      this.write(name, name);
      rmSync(this.path(name));
    });
  }

  private writeError(error: unknown, path: string): IsardError {
    const described = fileError(error, path);
    if (isIsardError(error) || described.code === "disk-full") return described;
    return new IsardError("storage-unwritable", { folder: this.folder, reason: systemCode(error) ?? reasonOf(error) });
  }
}

export class StoredFile<T extends object> {
  readonly path: string;

  constructor(
    private readonly storage: Storage,
    private readonly kind: FileFormat<T>,
    private readonly notify: (notice: Message) => void,
  ) {
    this.path = storage.path(kind.name);
  }

  /** Needs no lock, since files are replaced whole. */
  async read(): Promise<T> {
    const value = this.load();
    if (value) return value;
    return this.storage.locked(this.kind.name, () => this.loadOrSetAside());
  }

  /** Reads, changes and writes under the lock. Return `current` itself, unchanged, to write nothing. */
  update(change: (current: T) => T | Promise<T>, signal?: AbortSignal): Promise<T> {
    const { name, format } = this.kind;
    const rewrite = async (): Promise<T> => {
      const current = this.loadOrSetAside();
      const next = await change(current);
      if (next !== current) this.storage.write(name, `${JSON.stringify({ format, ...next }, null, 2)}\n`);
      return next;
    };
    return this.storage.locked(name, rewrite, signal);
  }

  remove(): Promise<void> {
    return this.storage.locked(this.kind.name, () => {
      for (const path of [this.path, `${this.path}.tmp`]) rmSync(path, { force: true });
    });
  }

  /** Undefined for a damaged file. */
  private load(): T | undefined {
    let bytes: Buffer;
    try {
      bytes = readFileSync(this.path);
    } catch (error) {
      const code = systemCode(error);
      if (code === "ENOENT" || code === "ENOTDIR") return this.kind.empty();
      if (code === "EISDIR") return undefined;
      throw fileError(error, this.path);
    }
    try {
      const { format, ...stored }: Record<string, unknown> = JSON.parse(decodeText(bytes));
      if (typeof format !== "number") return undefined;
      if (format > this.kind.format) throw new IsardError("stored-file-newer", { path: this.path });
      return this.kind.parse(stored, format);
    } catch (error) {
      if (isIsardError(error, "stored-file-newer")) throw error;
      return undefined;
    }
  }

  private loadOrSetAside(): T {
    const value = this.load();
    if (value) return value;
    const copy = `${this.path}.damaged-${Date.now()}`;
    try {
      renameSync(this.path, copy);
    } catch (error) {
      throw fileError(error, this.path);
    }
    this.notify(msg("stored-file-set-aside", { path: this.path, copy }));
    return this.kind.empty();
  }
}
