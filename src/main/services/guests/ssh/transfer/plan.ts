import { IsardError } from "../../../../../common/errors";
import { abortable, forEachConcurrently } from "../../../../system/concurrency";
import type { Environment } from "../../../../system/environment";
import { type ExcludeMatcher, excludeMatcher, namesSource, withTypedPaths } from "./exclude";
import { type FileStat, type FileSystem, isPlainName } from "./file-system";
import { LeftOutError, toLeftOutError } from "./left-out";
import type { LeftOut } from "./report";
import { expandWildcards, findSpelling } from "./typed-paths";

export interface PlanOptions {
  sources: readonly string[];
  recursive: boolean;
  /** Patterns as in a `.gitignore` file at the top of each source folder, or paths as the sources are typed. */
  exclude?: readonly string[];
  /** It is given when the sources are local, to resolve the paths in `exclude`. */
  environment?: Environment;
  /** Lists a source that does not exist in `missing`, and a special file in `leftOut`. Otherwise both are errors. */
  allowMissing?: boolean;
}

export interface PlanEntry extends Pick<FileStat, "kind" | "size" | "mode" | "modifiedAt"> {
  source: string;
  /** The path of the entry's folder, as in a report. It is empty for a source that the user named. */
  folder: string;
  /** It is empty for the sources `.`, `..` and `/`, whose contents are copied. */
  name: string;
}

/** Everything to copy. It knows no destination, so that one plan serves a whole class. */
export interface CopyPlan {
  from: FileSystem;
  /** Whether there is exactly one source, which may then take the destination's name. */
  hasOneSource: boolean;
  /** The folders, grouped by depth, so that each comes after its parent. */
  folders: PlanEntry[][];
  files: PlanEntry[];
  leftOut: LeftOut[];
  missing: string[];
  /** The report's entry for each file that a copy did not reach, by its index. The copies of a class share them. */
  interrupted: LeftOut[];
}

/** A folder to list. `inSource` is its path inside the source that the user named, which is what excludes match. */
interface PendingFolder {
  entry: PlanEntry;
  inSource: string;
  isExcluded: ExcludeMatcher;
}

const LISTINGS_AT_ONCE = 16;
const MAX_ENTRIES = 1_000_000;
/** A larger tree is counted before it is held in memory, so that one over the limit is refused cheaply. */
const MAX_UNCOUNTED_ENTRIES = 50_000;

export function pathOf({ folder, name }: Pick<PlanEntry, "folder" | "name">): string {
  return folder ? `${folder}/${name}` : name;
}

/** Lists everything to copy, so that progress has a total and a mistake shows before a file is written. */
export async function planCopy(from: FileSystem, options: PlanOptions, signal?: AbortSignal): Promise<CopyPlan> {
  const planner = new Planner(from, options, await excludeMatcher(options.exclude), signal);
  return abortable(planner.run(), signal);
}

class Planner {
  private readonly plan: CopyPlan;
  private readonly sourceFolders: PendingFolder[] = [];
  private realSourceFolders?: Promise<string[]>;
  private found = 0;
  private counting?: Promise<void>;

  constructor(
    private readonly from: FileSystem,
    private readonly options: PlanOptions,
    private readonly isSourceExcluded: ExcludeMatcher,
    private readonly signal?: AbortSignal,
  ) {
    this.plan = { from, hasOneSource: false, folders: [], files: [], leftOut: [], missing: [], interrupted: [] };
  }

  async run(): Promise<CopyPlan> {
    const { plan } = this;
    await this.addSources();
    for (let level = this.sourceFolders; level.length > 0; ) {
      // Listings arrive in any order. They are used in the folders' order, so that the plan is the same every time.
      const listings: (PlanEntry[] | undefined)[] = [];
      const list = async ([index, folder]: [number, PendingFolder]): Promise<void> => {
        listings[index] = await this.list(folder).catch((error: unknown) => this.leaveOut(folder.entry, error));
      };
      await forEachConcurrently(LISTINGS_AT_ONCE, level.entries(), list, this.signal);
      plan.folders.push(level.filter((_, index) => listings[index]).map(({ entry }) => entry));
      const next: PendingFolder[] = [];
      for (const [index, { inSource, isExcluded }] of level.entries()) {
        for (const entry of listings[index] ?? []) {
          if (entry.kind === "file") plan.files.push(entry);
          else next.push({ entry, inSource: `${inSource}${entry.name}/`, isExcluded });
        }
      }
      level = next;
    }
    if (!plan.hasOneSource) this.mergeSources();
    plan.leftOut.sort((a, b) => (a.path < b.path ? -1 : 1));
    return plan;
  }

  private async addSources(): Promise<void> {
    const { from, plan } = this;
    let count = 0;
    for (const typed of this.options.sources) {
      const path = await findSpelling(from, typed);
      const matches = await expandWildcards(from, path);
      const sources = matches?.length ? matches : [path];
      count += sources.length;
      for (const source of sources) await this.addSource(source, Boolean(matches?.length));
    }
    plan.hasOneSource = count === 1;
  }

  private async addSource(source: string, isMatch: boolean): Promise<void> {
    const { from, plan, options } = this;
    const place = { source, folder: "", name: from.nameOf(source).replace(/^\.\.?$/, "") };
    const path = from.describe(source);
    let stats: FileStat | undefined;
    try {
      stats = await from.stat(source);
    } catch (error) {
      return this.leaveOut(place, error);
    }
    const isFolder = stats?.kind === "folder";
    if ((isMatch || !isFolder) && place.name && this.isSourceExcluded(place.name, isFolder)) return;
    const { exclude = [], environment } = options;
    // A shell expands `work/*` to several sources, of which the user may have excluded one.
    const isOneOfSeveral = isMatch || options.sources.length > 1;
    if (isOneOfSeveral && exclude.some((pattern) => namesSource(pattern, source, environment))) return;
    if (!stats) {
      if (isMatch) this.leaveOut(place, new LeftOutError("broken-link"));
      else if (options.allowMissing) plan.missing.push(source);
      else throw new IsardError("file-missing", { path });
    } else if (stats.kind === "other") {
      if (!isMatch && !options.allowMissing) throw new IsardError("ssh-not-a-file", { path });
      this.leaveOut(place, new LeftOutError("special-file"));
    } else if (!isFolder) plan.files.push(toEntry(place, stats));
    else if (options.recursive) {
      const isExcluded = await excludeMatcher(withTypedPaths(exclude, source, environment));
      this.sourceFolders.push({ entry: toEntry(place, stats), inSource: "", isExcluded });
    } else throw new IsardError("ssh-needs-recursive", { path });
  }

  /** The files and folders in a folder, by name. A symlink to a file counts as that file. */
  private async list({ entry: parent, inSource, isExcluded }: PendingFolder): Promise<PlanEntry[]> {
    const { from } = this;
    const folder = pathOf(parent);
    // A folder that changes while it is read may give a name twice.
    const byName = new Map<string, PlanEntry>();
    await from.readFolder(parent.source, async (entries) => {
      this.signal?.throwIfAborted();
      const batch = entries.filter(({ name, kind }) => !isExcluded(inSource + name, kind === "folder"));
      this.found += batch.length;
      if (this.found > MAX_UNCOUNTED_ENTRIES) await this.checkLimit();
      for (const { name, ...stats } of batch) {
        const source = isPlainName(name) ? from.join(parent.source, name) : `${parent.source}/${name}`;
        byName.set(name, toEntry({ source, folder, name }, stats));
      }
    });
    const unusual = [...byName.values()].filter(
      ({ kind, name }) => kind === "link" || kind === "other" || !isPlainName(name),
    );
    const resolve = async (entry: PlanEntry): Promise<void> => {
      try {
        byName.set(entry.name, toEntry(entry, await this.statLinkedFile(entry)));
      } catch (error) {
        byName.delete(entry.name);
        this.leaveOut(entry, error);
      }
    };
    await forEachConcurrently(Math.min(LISTINGS_AT_ONCE, unusual.length), unusual, resolve, this.signal);
    return [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** The file that a symlink leads to. For any other entry, it throws why that is left out. */
  private async statLinkedFile({ source, name, kind }: PlanEntry): Promise<FileStat> {
    const { from } = this;
    if (!isPlainName(name)) throw new IsardError("ssh-name-unsafe", { path: from.describe(source), count: 1 });
    const stats = kind === "link" ? await from.stat(source) : undefined;
    if (stats?.kind === "file") return stats;
    if (kind === "link" && !stats) throw new LeftOutError("broken-link");
    if (stats?.kind !== "folder") throw new LeftOutError("special-file");
    // A symlink to a folder is not followed, since it may form a loop.
    const realFolder = async (path: string): Promise<string> => from.join(await from.realPath(path), "/");
    this.realSourceFolders ??= Promise.all(this.sourceFolders.map(({ entry }) => realFolder(entry.source)));
    const [target, folders] = await Promise.all([realFolder(source), this.realSourceFolders]);
    throw new LeftOutError(folders.some((folder) => target.startsWith(folder)) ? "folder-link" : "outside-folder-link");
  }

  /** Counts all the sources once, and throws if they are over the limit. */
  private checkLimit(): Promise<void> {
    this.counting ??= this.countEntries();
    return this.counting;
  }

  private async countEntries(): Promise<void> {
    let count = this.plan.files.filter(({ folder }) => !folder).length;
    // This is a stack, since going deep first keeps few folders waiting.
    const waiting = this.sourceFolders.map(({ entry, ...rest }) => ({ source: entry.source, ...rest }));
    const countFolder = ({ source, inSource, isExcluded }: (typeof waiting)[number]): Promise<unknown> =>
      this.from
        .readNames(source, (entries) => {
          this.signal?.throwIfAborted();
          const batch = entries.filter(({ name, isFolder }) => !isExcluded(inSource + name, isFolder));
          count += batch.length;
          if (count > MAX_ENTRIES) throw new IsardError("ssh-too-many-files", { limit: MAX_ENTRIES });
          for (const { name, isFolder } of batch) {
            if (isFolder) waiting.push({ source: `${source}/${name}`, inSource: `${inSource}${name}/`, isExcluded });
          }
        })
        .catch((error: unknown) => toLeftOutError(error, "unreadable"));
    while (waiting.length > 0) await Promise.all(waiting.splice(-LISTINGS_AT_ONCE).map(countFolder));
  }

  /** Merges the folders that get the same name. Any other such pair is refused, since one would replace the other. */
  private mergeSources(): void {
    const { from, plan } = this;
    const byPath = new Map<string, PlanEntry>();
    const isFirst = (entry: PlanEntry): boolean => {
      const earlier = byPath.get(pathOf(entry));
      if (!earlier) byPath.set(pathOf(entry), entry);
      else if (earlier.source !== entry.source && entry.kind !== "folder") {
        const typedOrder = ({ source }: PlanEntry): number =>
          this.options.sources.findIndex((typed) => source.startsWith(typed));
        const [first, second] = typedOrder(earlier) <= typedOrder(entry) ? [earlier, entry] : [entry, earlier];
        throw new IsardError("ssh-same-target", {
          first: from.describe(first.source),
          second: from.describe(second.source),
        });
      }
      return !earlier;
    };
    plan.folders = plan.folders.map((level) => level.filter(isFirst));
    plan.files = plan.files.filter(isFirst);
  }

  private leaveOut(place: Place, failure: unknown): undefined {
    const { reason, error } = toLeftOutError(failure, "unreadable");
    this.plan.leftOut.push({ path: pathOf(place) || ".", source: this.from.describe(place.source), reason, error });
  }
}

type Place = Pick<PlanEntry, "source" | "folder" | "name">;

function toEntry({ source, folder, name }: Place, { kind, size, mode, modifiedAt }: FileStat): PlanEntry {
  return { source, folder, name, kind, size, mode, modifiedAt };
}
