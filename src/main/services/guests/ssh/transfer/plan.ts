import { IsardError } from "../../../../../common/errors";
import { inLanes } from "../../../../system/concurrency";
import { type FileStat, type FileSystem, makeFolders } from "./file-system";

export interface CopyRequest {
  from: FileSystem;
  sources: string[];
  to: FileSystem;
  destination: string;
  /** The destination is a folder to copy into, which is made if need be. */
  intoFolder: boolean;
  recursive: boolean;
}

export interface Item extends FileStat {
  source: string;
  target: string;
}

export interface CopyPlan {
  /** By depth: a folder comes in a later list than its parent. */
  folders: Item[][];
  files: Item[];
  /** Links to folders, broken links, devices and sockets. */
  skipped: string[];
  /** Names that the other side cannot hold safely. */
  refused: string[];
}

interface Listing extends Pick<CopyPlan, "skipped" | "refused"> {
  items: Item[];
}

const LISTING_LANES = 16;
const MAX_ITEMS = 1_000_000;

/** Lists everything first, so that progress has a total and a mistake shows before a file is written. */
export async function planCopy(request: CopyRequest, signal?: AbortSignal): Promise<CopyPlan> {
  const { from } = request;
  const plan: CopyPlan = { folders: [], files: [], skipped: [], refused: [] };
  let level: Item[] = [];
  const byTarget = new Map<string, Item>();
  const add = (item: Item): void => {
    const earlier = byTarget.get(item.target);
    if (earlier?.source === item.source) return;
    // Folders of one name merge, but of any other pair only one would be left.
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

  for (const item of await topItems(request)) add(item);
  count(byTarget.size);
  while (level.length > 0) {
    const folders = level;
    level = [];
    plan.folders.push(folders);
    // Listings arrive in any order. Taken in the folders' own, they give the same plan and message every time.
    const listings: Listing[] = [];
    const list = async ([index, folder]: [number, Item]): Promise<void> => {
      const listing = await listFolder(request, folder);
      listings[index] = listing;
      count(listing.items.length);
    };
    await inLanes(LISTING_LANES, folders.entries(), list, signal);
    for (const { items, skipped, refused } of listings) {
      for (const item of items) add(item);
      for (const path of skipped) plan.skipped.push(path);
      for (const path of refused) plan.refused.push(path);
    }
  }
  return plan;
}

async function listFolder({ from, to }: CopyRequest, folder: Item): Promise<Listing> {
  const listing: Listing = { items: [], skipped: [], refused: [] };
  for (const entry of await from.list(folder.source)) {
    if (!from.acceptsName(entry.name) || !to.acceptsName(entry.name)) {
      listing.refused.push(from.describe(`${folder.source}/${entry.name}`));
      continue;
    }
    const source = from.join(folder.source, entry.name);
    const facts = entry.kind === "link" ? await from.stat(source) : entry;
    // A link to a folder may lead in a circle.
    if (facts?.kind !== "file" && entry.kind !== "folder") listing.skipped.push(from.describe(source));
    else listing.items.push({ ...(facts ?? entry), source, target: to.join(folder.target, entry.name) });
  }
  return listing;
}

/** The things that were named, each with the place that `cp` would give it. */
async function topItems({ from, sources, to, destination, intoFolder, recursive }: CopyRequest): Promise<Item[]> {
  const found: Omit<Item, "target">[] = [];
  for (const source of (await Promise.all(sources.map((typed) => expand(from, typed)))).flat()) {
    const facts = await from.stat(source);
    const path = from.describe(source);
    if (!facts) throw new IsardError("file-missing", { path });
    if (facts.kind === "other") throw new IsardError("ssh-not-a-file", { path });
    if (facts.kind === "folder" && !recursive) throw new IsardError("ssh-needs-recursive", { path });
    found.push({ ...facts, source });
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

/** `*` and `?` in a path's last part: no shell expands them for a guest's path, nor on Windows for a local one. */
async function expand(disk: FileSystem, path: string): Promise<string[]> {
  const pattern = disk.nameOf(path);
  if (!/[*?]/.test(pattern) || (await disk.stat(path).catch(() => undefined))) return [path];
  const { default: picomatch } = await import("picomatch");
  const matches = picomatch(pattern, { noextglob: true, nonegate: true });
  const names = (await disk.list(disk.parent(path))).map(({ name }) => name);
  const matched = names.filter((name) => disk.acceptsName(name) && matches(name)).sort();
  return matched.length > 0 ? matched.map((name) => disk.join(disk.parent(path), name)) : [path];
}
