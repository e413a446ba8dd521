import { IsardError } from "../../../../../common/errors";
import { forEachConcurrently } from "../../../../system/concurrency";
import { type FileStat, type FileSystem, makeFolders } from "./file-system";

export interface CopyRequest {
  from: FileSystem;
  sources: string[];
  to: FileSystem;
  destination: string;
  /** Whether the destination is a folder to copy into, which is created if it is missing. */
  intoFolder?: boolean;
  recursive: boolean;
}

export interface CopyItem extends FileStat {
  source: string;
  target: string;
}

export interface CopyPlan {
  /** The folders to create, grouped by depth, so that each comes after its parent. */
  folders: CopyItem[][];
  files: CopyItem[];
  /** The paths that are left out: symlinks to folders, broken symlinks, devices and sockets. */
  skipped: string[];
  /** The paths whose names the destination cannot hold safely. */
  refused: string[];
}

interface PlannedFolder extends Pick<CopyPlan, "skipped" | "refused"> {
  items: CopyItem[];
}

const LISTINGS_AT_ONCE = 16;
const MAX_ITEMS = 1_000_000;

/** Lists everything to copy, so that progress has a total and a mistake shows before a file is written. */
export async function planCopy(request: CopyRequest, signal?: AbortSignal): Promise<CopyPlan> {
  const { from } = request;
  const plan: CopyPlan = { folders: [], files: [], skipped: [], refused: [] };
  let level: CopyItem[] = [];
  const byTarget = new Map<string, CopyItem>();
  const add = (item: CopyItem): void => {
    const earlier = byTarget.get(item.target);
    if (earlier?.source === item.source) return;
    // Two folders of one name merge. Any other pair is refused, since one would replace the other.
    if (earlier && (earlier.kind !== "folder" || item.kind !== "folder")) {
      const [first, second] = [from.describe(earlier.source), from.describe(item.source)];
      throw new IsardError("ssh-same-target", { first, second });
    }
    byTarget.set(item.target, item);
    (item.kind === "folder" ? level : plan.files).push(item);
  };
  let total = 0;
  const count = (found: number): void => {
    total += found;
    if (total > MAX_ITEMS) throw new IsardError("ssh-too-many-files", { limit: MAX_ITEMS });
  };

  for (const item of await namedItems(request)) add(item);
  count(byTarget.size);
  while (level.length > 0) {
    const folders = level;
    level = [];
    plan.folders.push(folders);
    // Listings arrive in any order. They are used in the folders' order, so that the plan is the same every time.
    const listings: PlannedFolder[] = [];
    const list = async ([index, folder]: [number, CopyItem]): Promise<void> => {
      const listing = await listFolder(request, folder);
      listings[index] = listing;
      count(listing.items.length);
    };
    await forEachConcurrently(LISTINGS_AT_ONCE, folders.entries(), list, signal);
    for (const { items, skipped, refused } of listings) {
      for (const item of items) add(item);
      for (const path of skipped) plan.skipped.push(path);
      for (const path of refused) plan.refused.push(path);
    }
  }
  return plan;
}

async function listFolder({ from, to }: CopyRequest, folder: CopyItem): Promise<PlannedFolder> {
  const listing: PlannedFolder = { items: [], skipped: [], refused: [] };
  for (const entry of await from.list(folder.source)) {
    if (!from.acceptsName(entry.name) || !to.acceptsName(entry.name)) {
      listing.refused.push(from.describe(`${folder.source}/${entry.name}`));
      continue;
    }
    const source = from.join(folder.source, entry.name);
    const stats = entry.kind === "link" ? await from.stat(source) : entry;
    // A symlink to a folder is skipped, since it may form a loop.
    if (stats?.kind !== "file" && entry.kind !== "folder") listing.skipped.push(from.describe(source));
    else listing.items.push({ ...(stats ?? entry), source, target: to.join(folder.target, entry.name) });
  }
  return listing;
}

/** The sources that the user named, each with the target that `cp` would give it. */
async function namedItems({ from, sources, to, destination, intoFolder, recursive }: CopyRequest): Promise<CopyItem[]> {
  const found: Omit<CopyItem, "target">[] = [];
  for (const source of (await Promise.all(sources.map((typed) => expand(from, typed)))).flat()) {
    const stats = await from.stat(source);
    const path = from.describe(source);
    if (!stats) throw new IsardError("file-missing", { path });
    if (stats.kind === "other") throw new IsardError("ssh-not-a-file", { path });
    if (stats.kind === "folder" && !recursive) throw new IsardError("ssh-needs-recursive", { path });
    found.push({ ...stats, source });
  }

  const existing = await to.stat(destination);
  const path = to.describe(destination);
  if (existing?.kind === "other") throw new IsardError("ssh-not-a-file", { path });
  if (existing?.kind !== "folder" && !intoFolder && found.length === 1) {
    return found.map((item) => ({ ...item, target: destination }));
  }
  if (existing?.kind === "file") throw new IsardError("ssh-not-a-folder", { path });
  await makeFolders(to, destination);
  return found.map((item) => {
    const name = from.nameOf(item.source);
    // `.`, `..` and `/` have no name of their own, so their contents are copied.
    if (/^\.{0,2}$/.test(name)) return { ...item, target: destination };
    if (!to.acceptsName(name)) throw new IsardError("ssh-name-unsafe", { path: from.describe(item.source), count: 1 });
    return { ...item, target: to.join(destination, name) };
  });
}

/** Expands `*` and `?` in a path's last part. No shell does that for a guest's path, nor on Windows for a local one. */
async function expand(fileSystem: FileSystem, path: string): Promise<string[]> {
  const pattern = fileSystem.nameOf(path);
  if (!/[*?]/.test(pattern) || (await fileSystem.stat(path).catch(() => undefined))) return [path];
  const { default: picomatch } = await import("picomatch");
  const matches = picomatch(pattern, { noextglob: true, nonegate: true });
  const names = (await fileSystem.list(fileSystem.parent(path))).map(({ name }) => name);
  const matched = names.filter((name) => fileSystem.acceptsName(name) && matches(name)).sort();
  return matched.length > 0 ? matched.map((name) => fileSystem.join(fileSystem.parent(path), name)) : [path];
}
