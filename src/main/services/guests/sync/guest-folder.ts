import { createHash } from "node:crypto";
import { posix } from "node:path";
import pLimit from "p-limit";
import { IsardError } from "../../../../common/errors";
import { MAX_SYNCED_FILES } from "../../../../common/limits";
import { renameToBackup } from "../ssh/transfer/file-names";
import { type FileStat, type FileSystem, type FolderEntry, isPlainName } from "../ssh/transfer/file-system";
import { toLeftOutError } from "../ssh/transfer/left-out";
import { PartialFile } from "../ssh/transfer/partial-file";
import { type FileVersion, readVersion } from "../ssh/transfer/read-file";
import type { LeftOut } from "../ssh/transfer/report";
import type { SftpFileSystem } from "../ssh/transfer/sftp-file-system";
import type { TransferBudget } from "../ssh/transfer/transfer-budget";
import { ancestorsOf, childOf, parentOf } from "./paths";

/** What is known of a guest's folder. No symlink is followed. */
export interface GuestTree {
  /** The entries, each after its folder. */
  entries: Map<string, FolderEntry>;
  /** The folders whose entries are all known. */
  listed: Set<string>;
  /** The folders that could not be read. */
  leftOut: Map<string, LeftOut>;
}

/** Each listing holds a file descriptor in the guest, where a process usually has 1,024. */
const LISTINGS_AT_ONCE = 256;

/** The guest's side of a sync, on one connection. */
export class GuestFolder {
  private partialFiles = 0;

  constructor(
    readonly fileSystem: SftpFileSystem,
    /** The folder's absolute path. */
    readonly root: string,
    /** The six hex digits that start the id of this sync's partial files, so that it knows those that a cut left. */
    readonly partialPrefix: string,
  ) {}

  pathOf(path: string): string {
    return posix.join(this.root, path);
  }

  describe(path: string): string {
    return this.fileSystem.describe(this.pathOf(path));
  }

  /** Lists the folder, and the folders in it that `enters` accepts. Each listing begins as soon as its name arrives. */
  async list(enters: (folder: string) => boolean, signal: AbortSignal): Promise<GuestTree> {
    const tree = emptyGuestTree();
    const limit = pLimit(LISTINGS_AT_ONCE);
    const listings: Promise<void>[] = [];
    const add = (folder: string, entries: FolderEntry[]): void => {
      signal.throwIfAborted();
      for (const entry of entries) {
        const path = childOf(folder, entry.name);
        if (!isPlainName(entry.name) || tree.entries.has(path)) continue;
        tree.entries.set(path, entry);
        if (entry.kind === "folder" && enters(path)) begin(path);
      }
      // The guest may hold as much again as the local folder, as after a rename of the top folder.
      if (tree.entries.size > 2 * MAX_SYNCED_FILES)
        throw new IsardError("sync-too-many-files", { path: this.describe(""), limit: MAX_SYNCED_FILES });
    };
    const list = async (folder: string): Promise<void> => {
      try {
        await this.fileSystem.readFolder(this.pathOf(folder), (entries) => add(folder, entries));
        tree.listed.add(folder);
      } catch (failure) {
        if (!folder || tree.entries.size > 2 * MAX_SYNCED_FILES) throw failure;
        const { reason, error } = toLeftOutError(failure, "unreadable");
        tree.leftOut.set(folder, { path: folder, source: this.describe(folder), reason, error });
      }
    };
    const begin = (folder: string): void => {
      const listing = limit(list, folder);
      // The loop below throws the failure, when it reaches this listing.
      listing.catch(() => {});
      listings.push(listing);
    };
    begin("");
    for (const listing of listings) await listing;
    return tree;
  }

  /** Looks up some files in one round trip. It returns undefined unless the folders above them are still folders. */
  async lookUp(paths: string[]): Promise<GuestTree | undefined> {
    const tree = emptyGuestTree();
    const folders = new Set(["", ...paths.flatMap((path) => [...ancestorsOf(path)])]);
    const isUsual = async (path: string): Promise<boolean> => {
      const found = await this.fileSystem.lstat(this.pathOf(path));
      if (found && !folders.has(path)) tree.entries.set(path, { ...found, name: posix.basename(path) });
      return (found?.kind === "folder") === folders.has(path);
    };
    const deniedIsUnusual = (error: unknown): boolean => !toLeftOutError(error, "unreadable");
    const results = await Promise.all([...folders, ...paths].map((path) => isUsual(path).catch(deniedIsUnusual)));
    return results.every(Boolean) ? tree : undefined;
  }

  /** Whether an entry is still as it was listed. */
  async isAsListed(path: string, listed: FileStat): Promise<boolean> {
    const now = await this.fileSystem.lstat(this.pathOf(path));
    return now?.kind === listed.kind && now.size === listed.size && now.modifiedAt === listed.modifiedAt;
  }

  createPartial(path: string, mode: number): Promise<PartialFile> {
    const id = this.partialPrefix + (this.partialFiles++ % 2 ** 24).toString(16).padStart(6, "0");
    return PartialFile.create(this.fileSystem, this.pathOf(path), mode, id);
  }

  /** Renames an entry to a backup's name, and returns its new path. */
  async backUp(path: string): Promise<string> {
    return childOf(parentOf(path), posix.basename(await renameToBackup(this.fileSystem, this.pathOf(path))));
  }

  /** The guest's time, to the second. SFTP has no request for it, so this makes a file and reads its time. */
  async now(): Promise<number> {
    const file = await this.createPartial("clock", 0o600);
    try {
      return Date.parse((await file.stat()).modifiedAt);
    } finally {
      await file.discard();
    }
  }
}

export function emptyGuestTree(): GuestTree {
  return { entries: new Map(), listed: new Set(), leftOut: new Map() };
}

/** The SHA-256 of a file, in base64. It throws a LeftOutError if the file cannot be read, or changes meanwhile. */
export async function sha256Of(
  file: { from: FileSystem; path: string; listed?: FileVersion; budget: TransferBudget },
  signal: AbortSignal,
): Promise<string> {
  const hash = createHash("sha256");
  await readVersion(file, async () => (bytes) => hash.update(bytes), signal);
  return hash.digest("base64");
}
