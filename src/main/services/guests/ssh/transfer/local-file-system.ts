import type { Stats } from "node:fs";
import { type FileHandle, link, lstat, mkdir, open, opendir, realpath, stat, symlink, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { IsardError, isIsardError, systemCode } from "../../../../../common/errors";
import { fileError, renameWithRetries } from "../../../../system/files";
import {
  type FileStat,
  type FileSystem,
  type FolderEntry,
  type NamedEntry,
  type OpenFile,
  toFileStat,
} from "./file-system";
import { type SymlinkMaker, withShortPath } from "./long-paths";
import { decodePath, encodePath } from "./path-bytes";

const BATCH_SIZE = 128;
/** The longest path of each system, less one name. Node takes any length on Windows. */
const MAX_PATH_BYTES: Partial<Record<NodeJS.Platform, number>> = { win32: Number.POSITIVE_INFINITY, darwin: 760 };

export class LocalFileSystem implements FileSystem {
  readonly isGuest = false;
  readonly join = join;
  readonly parent = dirname;
  readonly nameOf = basename;
  private readonly links: SymlinkMaker;

  constructor(readonly platform: NodeJS.Platform) {
    this.links = {
      maxBytes: MAX_PATH_BYTES[platform] ?? 3800,
      tempFolder: tmpdir(),
      link: (target, path) => symlink(encodePath(target), path),
      unlink,
    };
  }

  describe(path: string): string {
    return path;
  }

  async realPath(path: string): Promise<string> {
    return decodePath(await this.call(path, (bytes) => realpath(bytes, "buffer")));
  }

  stat(path: string): Promise<FileStat | undefined> {
    return this.statWith(path, stat);
  }

  lstat(path: string): Promise<FileStat | undefined> {
    return this.statWith(path, lstat);
  }

  readFolder(folder: string, onBatch: (entries: FolderEntry[]) => unknown, namePattern?: RegExp): Promise<void> {
    return this.readNames(folder, async (entries) => {
      const names = entries.map(({ name }) => name).filter((name) => namePattern?.test(name) !== false);
      const found = await Promise.all(names.map((name) => this.lstat(join(folder, name))));
      await onBatch(names.flatMap((name, index) => (found[index] ? { name, ...found[index] } : [])));
    });
  }

  readNames(folder: string, onBatch: (entries: NamedEntry[]) => unknown): Promise<void> {
    return this.call(folder, async (bytes) => {
      // Node gives the names as bytes with this encoding, which its types lack.
      const options = { encoding: "buffer" as BufferEncoding, bufferSize: BATCH_SIZE };
      const batch: NamedEntry[] = [];
      for await (const entry of await opendir(bytes, options)) {
        batch.push({ name: decodePath(Buffer.from(entry.name)), isFolder: entry.isDirectory() });
        if (batch.length === BATCH_SIZE) await onBatch(batch.splice(0));
      }
      await onBatch(batch);
    });
  }

  async makeFolder(path: string, mode: number): Promise<void> {
    await this.call(path, (bytes) => mkdir(bytes, mode));
  }

  async open(path: string): Promise<OpenFile> {
    return this.toOpenFile(await this.call(path, (bytes) => open(bytes, "r")), path);
  }

  async openForWriting(path: string): Promise<OpenFile> {
    return this.toOpenFile(await this.call(path, (bytes) => open(bytes, "r+")), path);
  }

  async create(partialPath: string, path: string, mode: number): Promise<OpenFile> {
    // On Windows, a read-only file could not be replaced by the next copy.
    const usableMode = this.platform === "win32" ? mode | 0o200 : mode;
    return this.toOpenFile(await this.call(partialPath, (bytes) => open(bytes, "wx", usableMode), path), path);
  }

  async rename(from: string, to: string): Promise<void> {
    // A hard link fails if the name is taken, which Node's rename cannot. Folders, and some disks, have no hard links.
    const isLinked = await this.callOnBoth(from, to, link).then(
      () => true,
      () => false,
    );
    if (isLinked) return this.remove(from);
    if (await this.lstat(to)) throw new IsardError("file-failed", { path: to, reason: "EEXIST" });
    await this.replace(from, to);
  }

  replace(from: string, to: string): Promise<void> {
    return this.callOnBoth(from, to, renameWithRetries);
  }

  remove(path: string): Promise<void> {
    return this.call(path, unlink);
  }

  private async statWith(path: string, method: (path: Buffer) => Promise<Stats>): Promise<FileStat | undefined> {
    const ignoreLoop = (error: unknown): undefined => {
      if (systemCode(error) !== "ELOOP") throw error;
    };
    try {
      const stats = await this.call(path, (bytes) => method(bytes).catch(ignoreLoop));
      return stats && this.toFileStat(stats);
    } catch (error) {
      if (isIsardError(error, "file-missing")) return undefined;
      throw error;
    }
  }

  private toFileStat(stats: Stats): FileStat {
    // Windows reports every file as writable by all, and no folder as searchable.
    if (this.platform === "win32") stats.mode = (stats.mode & ~0o777) | (stats.isDirectory() ? 0o755 : 0o644);
    return toFileStat(stats);
  }

  private toOpenFile(handle: FileHandle, path: string): OpenFile {
    const named = <T>(operation: Promise<T>): Promise<T> => withPathInError(path, operation);
    return {
      read: async (into, position) => (await named(handle.read(into, 0, into.length, position))).bytesRead,
      async write(bytes, position) {
        for (let done = 0; done < bytes.length; ) {
          done += (await named(handle.write(bytes, done, bytes.length - done, position + done))).bytesWritten;
        }
      },
      stat: async () => this.toFileStat(await named(handle.stat())),
      async setAttributes({ size, owner, mode, modifiedAt }) {
        if (size !== undefined) await named(handle.truncate(size));
        if (owner) await named(handle.chown(owner.uid, owner.gid));
        if (mode !== undefined) await named(handle.chmod(mode));
        if (modifiedAt) await named(handle.utimes(new Date(), new Date(modifiedAt)));
      },
      close: () => named(handle.close()),
    };
  }

  /** Calls a function of `node:fs` with the path's bytes. */
  private call<T>(path: string, operation: (bytes: Buffer) => Promise<T>, nameInErrors = path): Promise<T> {
    return withPathInError(
      nameInErrors,
      withShortPath(this.links, path, (shortPath) => operation(encodePath(shortPath))),
    );
  }

  private callOnBoth(from: string, to: string, operation: (from: Buffer, to: Buffer) => Promise<void>): Promise<void> {
    return this.call(from, (fromBytes) => this.call(to, (toBytes) => operation(fromBytes, toBytes)), to);
  }
}

function withPathInError<T>(path: string, operation: Promise<T>): Promise<T> {
  return operation.catch((error: unknown) => {
    throw fileError(error, path);
  });
}
