import { chmod, mkdir, readFile, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { IsardError, isIsardError, reasonOf, systemCode } from "../../common/errors";
import { type Message, msg } from "../../common/messages/message";
import { SerialQueue } from "./concurrency";
import { fileError, writeAtomically } from "./files";
import { decodeText } from "./text";

/** One kind of stored JSON file. On disk it is `{"format": N, ...value}`. */
export interface FileFormat<T extends object> {
  /**
   * The path inside the settings folder. It is never one of the reference CLI's names; see
   * docs/reference/stored-files.md.
   */
  readonly name: string;
  readonly format: number;
  /** Checks the stored value, and migrates it if `format` is older. Throws on a damaged file. */
  readonly parse: (stored: unknown, format: number) => T;
  readonly empty: () => T;
}

/** The settings folder, shared by the app and the CLI. */
export class Storage {
  private readonly queues = new Map<string, SerialQueue>();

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

  /** Runs `task` under the named file's lock, and makes its folder. Calls run in order. Not re-entrant. */
  locked<R>(name: string, task: () => Promise<R>, signal?: AbortSignal): Promise<R> {
    const queue = this.queues.get(name) ?? new SerialQueue();
    this.queues.set(name, queue);
    return queue.run(async () => {
      const release = await this.lock(this.path(name), signal);
      try {
        return await task();
      } finally {
        await release();
      }
    }, signal);
  }

  /** Whether a `locked` call for this name is in progress, in this process or another. */
  async isLocked(name: string): Promise<boolean> {
    return (await import("./lock")).isLocked(`${this.path(name)}.lock`);
  }

  /** Replaces a file with one that only this user can read. Call it inside `locked`. */
  async write(name: string, content: string): Promise<void> {
    const path = this.path(name);
    try {
      // Every writer uses the same temporary name, so that a killed writer's file, which may hold a token, is replaced.
      await writeAtomically(path, content, 0o600, `${path}.tmp`);
    } catch (error) {
      throw this.writeError(error, path);
    }
    // The reference CLI or the user may have made the folder readable by others. On a network drive this may fail.
    await chmod(this.folder, 0o700).catch(() => {});
  }

  /** Writes and removes a test file, to throw the error that a real write would. */
  checkWritable(): Promise<void> {
    const name = "write-check";
    return this.locked(name, async () => {
      await this.write(name, name);
      await rm(this.path(name));
    });
  }

  private async lock(path: string, signal?: AbortSignal): Promise<() => Promise<void>> {
    const { acquireLock } = await import("./lock");
    try {
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      return await acquireLock(`${path}.lock`, signal);
    } catch (error) {
      throw signal?.aborted ? error : this.writeError(error, path);
    }
  }

  private writeError(error: unknown, path: string): IsardError {
    const described = fileError(error, path);
    if (isIsardError(error) || described.code === "disk-full") return described;
    return new IsardError("storage-unwritable", { folder: this.folder, reason: systemCode(error) ?? reasonOf(error) });
  }
}

/** One JSON file in the settings folder. */
export class StoredFile<T extends object> {
  readonly path: string;

  constructor(
    private readonly storage: Storage,
    private readonly fileFormat: FileFormat<T>,
    private readonly notify: (notice: Message) => void,
  ) {
    this.path = storage.path(fileFormat.name);
  }

  /** Reads the file. It takes no lock, since files are replaced whole. */
  async read(): Promise<T> {
    const value = await this.load();
    if (value) return value;
    return this.storage.locked(this.fileFormat.name, () => this.loadOrSetAside());
  }

  /** Reads, changes and writes under the lock. Return `current` itself, unchanged, to write nothing. */
  update(change: (current: T) => T | Promise<T>, signal?: AbortSignal): Promise<T> {
    const { name, format } = this.fileFormat;
    const rewrite = async (): Promise<T> => {
      const current = await this.loadOrSetAside();
      const next = await change(current);
      if (next !== current) await this.storage.write(name, `${JSON.stringify({ format, ...next }, null, 2)}\n`);
      return next;
    };
    return this.storage.locked(name, rewrite, signal);
  }

  remove(): Promise<void> {
    return this.storage.locked(this.fileFormat.name, async () => {
      for (const path of [this.path, `${this.path}.tmp`]) await rm(path, { force: true });
    });
  }

  /** The file's value, or undefined if the file is damaged. */
  private async load(): Promise<T | undefined> {
    let bytes: Buffer;
    try {
      bytes = await readFile(this.path);
    } catch (error) {
      const code = systemCode(error);
      if (code === "ENOENT" || code === "ENOTDIR") return this.fileFormat.empty();
      if (code === "EISDIR") return undefined;
      throw fileError(error, this.path);
    }
    try {
      const { format, ...stored }: Record<string, unknown> = JSON.parse(decodeText(bytes));
      if (typeof format !== "number") return undefined;
      if (format > this.fileFormat.format) throw new IsardError("stored-file-newer", { path: this.path });
      return this.fileFormat.parse(stored, format);
    } catch (error) {
      if (isIsardError(error, "stored-file-newer")) throw error;
      return undefined;
    }
  }

  private async loadOrSetAside(): Promise<T> {
    const value = await this.load();
    if (value) return value;
    const copy = `${this.path}.damaged-${Date.now()}`;
    try {
      await rename(this.path, copy);
    } catch (error) {
      throw fileError(error, this.path);
    }
    this.notify(msg("stored-file-set-aside", { path: this.path, copy }));
    return this.fileFormat.empty();
  }
}
