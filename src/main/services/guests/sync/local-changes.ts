// biome-ignore lint/style/noRestrictedImports: one call per event keeps the events in order, and stops at MAX_BATCH.
import { lstatSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { IsardError, systemCode } from "../../../../common/errors";
import { abortable } from "../../../system/concurrency";
import { IGNORE_FILE, IgnoreRules } from "./ignore-rules";
import { LocalTree, requireSource, type SyncSource } from "./local-tree";
import { ancestorsOf, childOf, parentOf } from "./paths";

/** What to sync next: some files, or the whole tree. */
export type Batch = { paths: string[]; hasDeletions: boolean } | "tree";

/** A batch is due once its events have paused for `pauseMs`, or `longestMs` after the first. */
const SAVES = { pauseMs: 10, longestMs: 200 };
/** Deletions and folders wait longer. A file may be missing only while an editor saves it, or git replaces it. */
const OTHERS = { pauseMs: 400, longestMs: 5000 };
/** With more changed files than this, listing the whole tree is cheaper, and also covers events that were dropped. */
const MAX_BATCH = 200;
/** The names under which editors write a file before they rename it. They wait too, so that they are seldom sent. */
const TEMPORARY_NAME = /~$|\.tmp\b|\.crswap$|___jb_\w+___$|(^|\/)(\.goutputstream-\w+|4913)$/;

/** Paths that have changed, and the timer that says when they are due. */
class Pending {
  readonly paths = new Set<string>();
  isDue = false;
  private firstAt?: number;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly timing: typeof SAVES,
    private readonly onDue: () => void,
  ) {}

  add(path: string): void {
    this.paths.add(path);
    this.firstAt ??= performance.now();
    const { pauseMs, longestMs } = this.timing;
    const msLeft = this.firstAt + longestMs - performance.now();
    if (msLeft <= 0) return;
    clearTimeout(this.timer);
    this.isDue = false;
    const setDue = (): void => {
      this.isDue = true;
      this.onDue();
    };
    this.timer = setTimeout(setDue, Math.min(pauseMs, msLeft));
  }

  take(): string[] {
    const paths = [...this.paths];
    clearTimeout(this.timer);
    this.paths.clear();
    this.isDue = false;
    this.firstAt = undefined;
    return paths;
  }
}

/**
 * Watches a local folder, and groups its changes into batches. chokidar is told to watch only the folders, whose raw
 * events name each file that changes. Its own events for files take a watch for each, and drop a quick second save.
 */
export class LocalChanges {
  private readonly saves = new Pending(SAVES, () => this.wake());
  /** The path "" here stands for the whole tree. */
  private readonly others = new Pending(OTHERS, () => this.wake());
  private wake = (): void => {};
  private watcher?: FSWatcher;
  /** The last scan. It is undefined during a scan. */
  private tree?: LocalTree;
  /** The events that came during a scan. */
  private readonly early: [event: string, path: string][] = [];
  private unwatched = "";
  private failure?: IsardError;

  constructor(private readonly source: SyncSource) {}

  /** Starts watching afresh and then scans the folder, so that each change is in the scan or in a later batch. */
  async scan(signal: AbortSignal): Promise<LocalTree> {
    await this.close();
    // chokidar never gets ready on a folder that is missing.
    requireSource(this.source);
    const watcher = this.startWatcher();
    await abortable(new Promise<void>((resolve) => watcher.once("ready", resolve)), signal);
    const tree = await LocalTree.scan(this.source, signal);
    if (this.failure) throw this.failure;
    this.tree = tree;
    for (const [event, path] of this.early.splice(0)) this.onEvent(event, path);
    // chokidar misses a folder that is made while it starts. One that it misses twice is one that it cannot watch.
    const watched = watcher.getWatched();
    const unwatched = [...tree.folders.keys()].filter((folder) => !watched[tree.pathOf(folder)]).join("\0");
    if (unwatched && unwatched !== this.unwatched) this.requestTree();
    this.unwatched = unwatched;
    return tree;
  }

  /** Waits until a batch is due. One caller waits at a time. */
  async next(signal: AbortSignal): Promise<Batch> {
    for (;;) {
      signal.throwIfAborted();
      if (this.failure) throw this.failure;
      if (this.saves.isDue) return { paths: this.saves.take(), hasDeletions: false };
      if (this.others.isDue) {
        const paths = this.others.take();
        return paths.includes("") ? "tree" : { paths, hasDeletions: true };
      }
      await new Promise<void>((resolve) => {
        this.wake = () => resolve();
        signal.addEventListener("abort", this.wake);
      });
      signal.removeEventListener("abort", this.wake);
    }
  }

  /** Makes the whole tree due, once the events have paused. */
  requestTree(): void {
    this.others.add("");
  }

  async close(): Promise<void> {
    const { watcher } = this;
    this.watcher = this.tree = undefined;
    this.early.length = 0;
    this.saves.take();
    this.others.take();
    await watcher?.close();
  }

  private startWatcher(): FSWatcher {
    const { root, exclude, settingsFolder } = this.source;
    const rules = new IgnoreRules(root, exclude);
    const toPath = (whole: string): string => relative(root, whole).split(sep).join("/");
    const isUnwanted = (whole: string): boolean => {
      try {
        return whole !== root && (whole === settingsFolder || rules.isExcluded(toPath(whole), true));
      } catch {
        return true;
      }
    };
    this.watcher = watch(root, {
      ignored: (whole, stats) => stats !== undefined && (!stats.isDirectory() || isUnwanted(join(whole))),
      ignoreInitial: true,
      ignorePermissionErrors: true,
      followSymlinks: false,
      atomic: false,
    });
    this.watcher.on("raw", (event, name, details) => {
      const { watchedPath = root } = details as { watchedPath?: string };
      // An event may lack the name, and one that is not UTF-8 arrives damaged.
      this.onEvent(event, name && !name.includes("\ufffd") ? childOf(toPath(watchedPath), name) : "");
    });
    this.watcher.on("error", (error) => {
      const reason = systemCode(error) ?? "";
      // Any other error is about one folder that is gone or unreadable, which the scan reports.
      if (!["ENOSPC", "EMFILE", "ENFILE"].includes(reason)) return;
      this.failure = new IsardError("sync-cannot-watch", { path: root, reason });
      this.wake();
    });
    return this.watcher;
  }

  private onEvent(event: string, path: string): void {
    const { tree, saves, others } = this;
    if (!tree) return void this.early.push([event, path]);
    if (tree.folders.has(path)) {
      // Windows reports a change of a folder whenever its files change.
      if (event !== "change" || !path) this.requestTree();
      return;
    }
    const kind = this.kindOf(tree, path);
    if (kind === "excluded") return;
    if (kind === "tree" || saves.paths.size + others.paths.size >= MAX_BATCH) this.requestTree();
    else if (kind === "missing" || TEMPORARY_NAME.test(path)) others.add(path);
    else saves.add(path);
  }

  private kindOf(tree: LocalTree, path: string): "excluded" | "tree" | "missing" | "file" {
    try {
      if (!tree.folders.has(parentOf(path))) {
        const isInExcluded = [...ancestorsOf(path)].some((folder) => tree.rules.isExcluded(folder, true));
        return isInExcluded ? "excluded" : "tree";
      }
      if (path === childOf(parentOf(path), IGNORE_FILE)) return "tree";
      // While the whole tree is pending, an event only delays it, so a guess at the kind will do.
      if (this.others.paths.has("")) return tree.rules.isExcluded(path, false) ? "excluded" : "tree";
      const found = lstatSync(tree.pathOf(path), { throwIfNoEntry: false });
      if (tree.rules.isExcluded(path, found?.isDirectory() === true)) return "excluded";
      return found ? (found.isDirectory() ? "tree" : "file") : "missing";
    } catch {
      return "tree";
    }
  }
}
