import type { Stats } from "node:fs";
import { type FileHandle, lstat, mkdir, open, readdir, stat, unlink } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { systemCode } from "../../../../../common/errors";
import { fileError, renameWithRetries } from "../../../../system/files";
import {
  type FileStat,
  type FileSystem,
  type FolderEntry,
  isPlainName,
  type OpenFile,
  toFileStat,
} from "./file-system";

/** Names that Windows cannot hold: separators, drives and streams, device names, and endings that it cuts off. */
const NOT_ON_WINDOWS = /[\\:*?"<>|\p{Cc}]|^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)|[. ]$/iu;

export class LocalFileSystem implements FileSystem {
  readonly join = join;
  readonly parent = dirname;
  readonly nameOf = basename;

  constructor(private readonly platform: NodeJS.Platform) {}

  describe(path: string): string {
    return path;
  }

  acceptsName(name: string): boolean {
    return isPlainName(name) && !(this.platform === "win32" && NOT_ON_WINDOWS.test(name));
  }

  stat(path: string): Promise<FileStat | undefined> {
    return this.statWith(path, stat);
  }

  async isLink(path: string): Promise<boolean> {
    return (await this.statWith(path, lstat))?.kind === "link";
  }

  async list(folder: string): Promise<FolderEntry[]> {
    const names = await withPathInError(folder, readdir(folder));
    const found = await Promise.all(names.map((name) => this.statWith(join(folder, name), lstat)));
    return names.flatMap((name, index) => (found[index] ? { ...found[index], name } : []));
  }

  makeFolder(path: string, mode: number): Promise<void> {
    return withPathInError(path, mkdir(path, mode));
  }

  async open(path: string): Promise<OpenFile> {
    return openFile(await withPathInError(path, open(path, "r")), path);
  }

  async create(partialPath: string, path: string, mode: number): Promise<OpenFile> {
    return openFile(await withPathInError(path, open(partialPath, "wx", mode)), path);
  }

  async replace(from: string, to: string): Promise<void> {
    try {
      await renameWithRetries(from, to);
    } catch (error) {
      throw fileError(error, to);
    }
  }

  remove(path: string): Promise<void> {
    return withPathInError(path, unlink(path));
  }

  private async statWith(path: string, method: (path: string) => Promise<Stats>): Promise<FileStat | undefined> {
    try {
      const { mode, size, mtimeMs } = await method(path);
      // Windows reports every file as writable by all, and no folder as searchable.
      const windowsMode = (mode & ~0o777) | (mode & 0o40000 ? 0o755 : 0o644);
      return toFileStat(this.platform === "win32" ? windowsMode : mode, size, mtimeMs);
    } catch (error) {
      if (["ENOENT", "ENOTDIR", "ELOOP"].includes(systemCode(error) ?? "")) return undefined;
      throw fileError(error, path);
    }
  }
}

function openFile(handle: FileHandle, path: string): OpenFile {
  return {
    read: async (into, position) =>
      (await withPathInError(path, handle.read(into, 0, into.length, position))).bytesRead,
    async write(bytes, position) {
      for (let done = 0; done < bytes.length; ) {
        done += (await withPathInError(path, handle.write(bytes, done, bytes.length - done, position + done)))
          .bytesWritten;
      }
    },
    close: () => withPathInError(path, handle.close()),
  };
}

function withPathInError<T>(path: string, operation: Promise<T>): Promise<T> {
  return operation.catch((error: unknown) => {
    throw fileError(error, path);
  });
}
