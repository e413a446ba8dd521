import type { FileSystem } from "./file-system";
import { toUnicode } from "./path-bytes";

const WINDOWS_CHARACTERS = /[\\:*?"<>|\p{Cc}]|[. ]$/gu;
const WINDOWS_DEVICE = /^(?=(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$))/iu;
/** How much of a name is kept before `.incomplete`, so that both fit in 255 bytes. */
const MAX_NAME_CHARACTERS = 58;

/** Whether the system takes names that differ in case for one name, and cannot hold bytes that are not Unicode. */
function restrictsNames(platform: NodeJS.Platform): boolean {
  return platform === "win32" || platform === "darwin";
}

/** The name itself, or the nearest one that the system can hold. */
export function safeName(name: string, platform: NodeJS.Platform): string {
  const text = restrictsNames(platform) ? toUnicode(name) : name;
  return platform === "win32" ? text.replace(WINDOWS_CHARACTERS, "_").replace(WINDOWS_DEVICE, "_") : text;
}

/** `notes.txt`, then `notes (2).txt`, and so on. */
export function numberedName(name: string, number: number): string {
  return number === 1 ? name : withSuffix(name, ` (${number})`);
}

/** Puts `suffix` before the name's extension, which may be double, as in `.tar.gz`. */
function withSuffix(name: string, suffix: string): string {
  const [extension = ""] = /(?<=.)(\.tar)?\.[^.]+$/is.exec(name) ?? [];
  return name.slice(0, name.length - extension.length) + suffix + extension;
}

/** New names for the entries that the system cannot hold, or cannot tell from another in their folder. */
export function distinctNames<Entry extends { folder: string; name: string }>(
  entries: Iterable<Entry>,
  platform: NodeJS.Platform,
): Map<Entry, string> {
  const names = new Map<Entry, string>();
  if (!restrictsNames(platform)) return names;
  const taken = new Set<string>();
  const take = (folder: string, name: string): boolean =>
    taken.size < taken.add(`${folder}/${name.normalize("NFD").toUpperCase().toLowerCase()}`).size;
  // The names that need no change are taken first, so that a new name never displaces one.
  const unfit = [...entries].filter(({ folder, name }) => safeName(name, platform) !== name || !take(folder, name));
  for (const entry of unfit) {
    const name = safeName(entry.name, platform);
    let number = 1;
    while (!take(entry.folder, numberedName(name, number))) number++;
    names.set(entry, numberedName(name, number));
  }
  return names;
}

/** Runs `create`, which must fail if `path` exists, and returns false if that is why it failed. */
export async function createIfFree(
  fileSystem: FileSystem,
  path: string,
  create: () => Promise<void>,
): Promise<boolean> {
  try {
    await create();
    return true;
  } catch (error) {
    if (await fileSystem.lstat(path)) return false;
    throw error;
  }
}

/** Renames to `wanted`, or to the first numbered name that is free. Returns the new path. */
export async function renameToFreeName(fileSystem: FileSystem, from: string, wanted: string): Promise<string> {
  for (let number = 1; ; number++) {
    const to = fileSystem.join(fileSystem.parent(wanted), numberedName(fileSystem.nameOf(wanted), number));
    if (await createIfFree(fileSystem, to, () => fileSystem.rename(from, to))) return to;
  }
}

/** Renames `notes.txt` to `notes (old).txt`, or to the first numbered name that is free. Returns the new path. */
export function renameToBackup(fileSystem: FileSystem, path: string): Promise<string> {
  const wanted = fileSystem.join(fileSystem.parent(path), withSuffix(fileSystem.nameOf(path), " (old)"));
  return renameToFreeName(fileSystem, path, wanted);
}

/** Whether a path ends in a name that `renameToBackup` could have given. */
export function isBackupName(path: string): boolean {
  return / \(old\)( \(\d+\))?((\.tar)?\.[^./]+)?$/i.test(path);
}

/** Makes `NAME.incomplete` beside `target`, to hold a new folder until it is whole. Returns its path. */
export async function makeIncompleteFolder(fileSystem: FileSystem, target: string, mode: number): Promise<string> {
  const name = [...fileSystem.nameOf(target)].slice(0, MAX_NAME_CHARACTERS).join("");
  for (let number = 1; ; number++) {
    const path = fileSystem.join(fileSystem.parent(target), `${name}.incomplete${number === 1 ? "" : `-${number}`}`);
    if (await createIfFree(fileSystem, path, () => fileSystem.makeFolder(path, mode))) return path;
  }
}
