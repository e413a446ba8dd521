import { isIsardError } from "../../../../../common/errors";
import { type FileSystem, listFolder } from "./file-system";

const NOT_ASCII = /\P{ASCII}/u;

/** The path as the disk spells it. A keyboard types `à` as one character (NFC), and macOS may store it as two (NFD). */
export async function findSpelling(fileSystem: FileSystem, path: string): Promise<string> {
  if (!NOT_ASCII.test(path) || (await fileSystem.lstat(path).catch(() => true))) return path;
  if (fileSystem.parent(path) === path) return path;
  const folder = await findSpelling(fileSystem, fileSystem.parent(path));
  const typed = fileSystem.nameOf(path);
  const entries = await listFolder(fileSystem, folder, NOT_ASCII).catch(() => []);
  const name = entries.find((entry) => entry.name.normalize() === typed.normalize())?.name ?? typed;
  // `join` would drop the dot of `folder/.`, which means the folder's contents.
  return name === "." ? `${folder}/.` : fileSystem.join(folder, name);
}

/**
 * The paths that match `*` and `?` in a path's last part, or undefined if it has neither or names a file as it is. No
 * shell does this for a guest's path, nor on Windows for a local one.
 */
export async function expandWildcards(fileSystem: FileSystem, path: string): Promise<string[] | undefined> {
  const pattern = fileSystem.nameOf(path).normalize();
  if (!/[*?]/.test(pattern) || (await fileSystem.stat(path).catch(() => undefined))) return undefined;
  const source = pattern
    .replace(/[\\^$.+()[\]{}|]/g, "\\$&")
    .replace(/\?/g, ".")
    .replace(/\*+/g, ".*");
  // As in a shell, a wildcard does not match a leading dot.
  const matcher = new RegExp(`^${pattern.startsWith(".") ? "" : "(?!\\.)"}${source}$`, "su");
  const folder = fileSystem.parent(path);
  const entries = await listFolder(fileSystem, folder).catch((error: unknown) => {
    if (isIsardError(error, "file-missing")) return [];
    throw error;
  });
  const names = entries.map(({ name }) => name).filter((name) => matcher.test(name.normalize()));
  return names.sort().map((name) => fileSystem.join(folder, name));
}
