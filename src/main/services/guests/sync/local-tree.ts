// biome-ignore lint/style/noRestrictedImports: these take a third of the CPU time, and a scan yields often.
import { lstatSync, readdirSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { IsardError, isIsardError } from "../../../../common/errors";
import { MAX_SYNCED_FILES } from "../../../../common/limits";
import { fileError } from "../../../system/files";
import { isPartialName } from "../ssh/transfer/partial-file";
import { decodePath, encodePath } from "../ssh/transfer/path-bytes";
import type { LeftOut, LeftOutReason } from "../ssh/transfer/report";
import { IgnoreRules } from "./ignore-rules";
import { childOf, parentOf } from "./paths";

/** The local folder of a sync. */
export interface SyncSource {
  /** Its absolute path, with every symlink resolved. */
  root: string;
  exclude: readonly string[];
  /** Isard's settings folder. It is never sent, since it holds the session. */
  settingsFolder: string;
  platform: NodeJS.Platform;
}

export interface LocalFile {
  size: number;
  mode: number;
  /** A text that changes whenever the file does. It is null if the file is so new that a change might not show. */
  stamp: string | null;
}

export interface LocalFolder {
  mode: number;
  /** Tells the folder from another that is later made or mounted at its path. */
  id: string;
}

/** How long a scan runs before it yields. It is short, since each step of making the connection waits for that long. */
const TIME_SLICE_MS = 0.2;
/** The steps of a disk's clock: a timer tick on most, and two seconds on FAT. */
const [FINE_STEP_MS, COARSE_STEP_MS] = [20, 2000];

/** What a local folder holds, less what is excluded. A symlink to a file counts as that file, as in `isard cp`. */
export class LocalTree {
  readonly files = new Map<string, LocalFile>();
  /** The folders, each after its parent. */
  readonly folders = new Map<string, LocalFolder>();
  /** What cannot be sent. The guest's entries at these paths are left alone. */
  readonly leftOut = new Map<string, LeftOut>();
  /** The files that are symlinks. */
  readonly links = new Set<string>();
  private readonly startedAt = Date.now();

  /** Reads the whole folder. */
  static async scan(source: SyncSource, signal: AbortSignal): Promise<LocalTree> {
    const tree = new LocalTree(source, new IgnoreRules(source.root, source.exclude));
    tree.addRoot();
    let pauseAt = 0;
    // The loop also visits the folders that it adds.
    for (const folder of tree.folders.keys()) {
      try {
        for (const name of tree.namesIn(folder)) {
          tree.add(childOf(folder, name));
          if (performance.now() < pauseAt) continue;
          await setImmediate();
          signal.throwIfAborted();
          pauseAt = performance.now() + TIME_SLICE_MS;
        }
      } catch (error) {
        if (signal.aborted || isIsardError(error, "sync-too-many-files")) throw error;
        if (!folder) throw fileError(error, source.root);
        tree.leaveOut(folder, error);
        tree.folders.delete(folder);
      }
    }
    // This throws if the folder went away during the scan, which would look as if its files had been deleted.
    tree.addRoot();
    return tree;
  }

  private constructor(
    readonly source: SyncSource,
    readonly rules: IgnoreRules,
  ) {}

  /** Reads only some paths again. It returns undefined if folders have changed, which takes a whole scan. */
  rescan(paths: Iterable<string>): LocalTree | undefined {
    const tree = new LocalTree(this.source, this.rules);
    const names = new Map<string, Set<string>>();
    try {
      for (const path of paths) {
        const folder = parentOf(path);
        if (!names.has(folder)) {
          if (folderId(lstatSync(this.bytesOf(folder))) !== this.folders.get(folder)?.id) return undefined;
          names.set(folder, new Set(this.namesIn(folder)));
        }
        // The folder's listing decides, since on Windows and macOS `lstat` also finds a name in another case.
        if (names.get(folder)?.has(path.slice(folder ? folder.length + 1 : 0))) tree.add(path);
      }
    } catch {
      return undefined;
    }
    for (const path of tree.leftOut.keys()) this.links.delete(path);
    for (const link of tree.links) this.links.add(link);
    return tree.folders.size === 0 ? tree : undefined;
  }

  /** A path as the system writes it. */
  pathOf(path: string): string {
    return join(this.source.root, path);
  }

  private addRoot(): void {
    const stats = requireSource(this.source);
    this.folders.set("", { mode: this.modeOf(stats), id: folderId(stats) });
  }

  private namesIn(folder: string): string[] {
    const names = readdirSync(this.bytesOf(folder));
    const areUtf8 = !names.some((name) => name.includes("\ufffd"));
    return areUtf8 ? names : readdirSync(this.bytesOf(folder), "buffer").map(decodePath);
  }

  private add(path: string): void {
    let found: Stats | undefined;
    let failure: unknown;
    try {
      found = lstatSync(this.bytesOf(path), { throwIfNoEntry: false });
      if (!found) return;
    } catch (error) {
      failure = error;
    }
    const isFolder = found?.isDirectory() === true;
    if (this.rules.isExcluded(path, isFolder)) return;
    if (!found) this.leaveOut(path, failure);
    else if (isFolder) this.addFolder(path, found);
    else if (found.isSymbolicLink()) this.addLink(path);
    else if (!found.isFile()) this.leaveOutAs(path, "special-file");
    else if (!path.endsWith(".part") || !isPartialName(path.slice(path.lastIndexOf("/") + 1)))
      this.addFile(path, found);
    if (this.files.size + this.folders.size > MAX_SYNCED_FILES)
      throw new IsardError("sync-too-many-files", { path: this.source.root, limit: MAX_SYNCED_FILES });
  }

  private addFolder(path: string, stats: Stats): void {
    if (this.pathOf(path) !== this.source.settingsFolder)
      this.folders.set(path, { mode: this.modeOf(stats), id: folderId(stats) });
  }

  private addLink(path: string): void {
    let target: Stats;
    try {
      target = statSync(this.bytesOf(path));
    } catch {
      return void this.leaveOutAs(path, "broken-link");
    }
    if (!target.isFile()) return void this.leaveOutAs(path, target.isDirectory() ? "folder-link" : "special-file");
    this.links.add(path);
    this.addFile(path, target);
  }

  private addFile(path: string, stats: Stats): void {
    const { size, mtimeMs, ctimeMs, ino } = stats;
    const step = mtimeMs % 1000 === 0 ? COARSE_STEP_MS : FINE_STEP_MS;
    const isNew = mtimeMs > this.startedAt - step && mtimeMs < Date.now() + step;
    const stamp = isNew ? null : `${Math.trunc(mtimeMs)} ${Math.trunc(ctimeMs)} ${ino}`;
    this.files.set(path, { size, mode: this.modeOf(stats), stamp });
  }

  /** The mode for the guest, whose user must be able to read a file and to fill a folder. Windows has no modes. */
  private modeOf(stats: Stats): number {
    if (this.source.platform === "win32") return stats.isDirectory() ? 0o755 : 0o644;
    return (stats.mode & 0o777) | (stats.isDirectory() ? 0o700 : 0o400);
  }

  private leaveOut(path: string, failure: unknown): void {
    const error = fileError(failure, this.pathOf(path));
    this.leaveOutAs(path, error.code === "file-missing" ? "vanished" : "unreadable", error);
  }

  private leaveOutAs(path: string, reason: LeftOutReason, error?: IsardError): void {
    this.leftOut.set(path, { path, source: this.pathOf(path), reason, error });
  }

  private bytesOf(path: string): string | Buffer {
    const whole = `${this.source.root}/${path}`;
    return /[\udc80-\udcff]/.test(whole) ? encodePath(whole) : whole;
  }
}

/** Throws if the local folder no longer exists. */
export function requireSource({ root }: SyncSource): Stats {
  const stats = statSync(encodePath(root), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) throw new IsardError("sync-source-gone", { path: root });
  return stats;
}

/** An inode's number is soon used again, so the id also has the time of creation. */
function folderId({ ino, birthtimeMs }: Stats): string {
  return `${ino} ${birthtimeMs}`;
}
