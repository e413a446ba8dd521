import { posix } from "node:path";
import type { Fifo } from "./fifo";

export interface FileEntry {
  isFolder: boolean;
  /** The content's buffer. It may be longer than `size`, to leave room to grow. */
  bytes: Buffer;
  size: number;
  mode: number;
  /** Epoch seconds. */
  modified: number;
  /** Set for a named pipe. */
  fifo?: Fifo;
}

/** A file system error, with the message that a Unix program would print. */
export class FileError extends Error {}

export const NO_SUCH_FILE = "No such file or directory";

const capacity = 256 * 1024 * 1024;
const nowInSeconds = (): number => Math.floor(Date.now() / 1000);

/** A file system that exists only in memory. Paths are absolute and normalised. */
export class Files {
  private readonly entries = new Map<string, FileEntry>();

  constructor() {
    this.entries.set("/", newEntry(true));
  }

  find(path: string): FileEntry | undefined {
    return this.entries.get(path);
  }

  stat(path: string): FileEntry {
    const entry = this.find(path);
    if (!entry) throw new FileError(NO_SUCH_FILE);
    return entry;
  }

  file(path: string): FileEntry {
    const entry = this.stat(path);
    if (entry.isFolder) throw new FileError("Is a directory");
    return entry;
  }

  folder(path: string): FileEntry {
    const entry = this.stat(path);
    if (!entry.isFolder) throw new FileError("Not a directory");
    return entry;
  }

  read(path: string): Buffer {
    const { bytes, size } = this.file(path);
    return bytes.subarray(0, size);
  }

  list(path: string): string[] {
    this.folder(path);
    const children = [...this.entries.keys()].filter((key) => key !== "/" && posix.dirname(key) === path);
    return children.map((key) => posix.basename(key)).sort();
  }

  /** Returns the file, and creates it if it does not exist. */
  create(path: string): FileEntry {
    return this.find(path) ? this.file(path) : this.add(path, newEntry(false));
  }

  /** Replaces a file's content, and makes the folders above it. */
  write(path: string, content: string | Buffer): void {
    this.makeFolders(posix.dirname(path));
    const entry = this.create(path);
    this.resize(entry, 0);
    this.writeAt(entry, 0, Buffer.from(content));
  }

  writeAt(entry: FileEntry, offset: number, bytes: Buffer): void {
    this.resize(entry, Math.max(entry.size, offset + bytes.length));
    bytes.copy(entry.bytes, offset);
  }

  resize(entry: FileEntry, size: number): void {
    if (size > entry.bytes.length) {
      const usedByOthers = [...this.entries.values()].reduce((sum, other) => sum + other.size, -entry.size);
      if (usedByOthers + size > capacity) throw new FileError("No space left on device");
      entry.bytes = Buffer.concat([entry.bytes], Math.min(size * 2, capacity - usedByOthers));
    } else if (size < entry.size) entry.bytes = Buffer.from(entry.bytes.subarray(0, size));
    entry.size = size;
    entry.modified = nowInSeconds();
  }

  makeFolder(path: string): void {
    this.add(path, newEntry(true));
  }

  makeFolders(path: string): void {
    if (this.find(path)) return void this.folder(path);
    this.makeFolders(posix.dirname(path));
    this.makeFolder(path);
  }

  /** Removes a file, or a folder with its content. */
  remove(path: string): void {
    if (path === "/") throw new FileError("Permission denied");
    for (const key of this.subtree(path)) this.entries.delete(key);
  }

  move(from: string, to: string): void {
    const moved = this.subtree(from);
    if (from === "/" || to.startsWith(`${from}/`)) throw new FileError("Invalid argument");
    this.folder(posix.dirname(to));
    if (this.find(to)) this.file(to);
    for (const key of moved) {
      const entry = this.stat(key);
      this.entries.delete(key);
      this.entries.set(to + key.slice(from.length), entry);
    }
  }

  private subtree(path: string): string[] {
    this.stat(path);
    return [...this.entries.keys()].filter((key) => key === path || key.startsWith(`${path}/`));
  }

  private add(path: string, entry: FileEntry): FileEntry {
    if (this.find(path)) throw new FileError("File exists");
    this.folder(posix.dirname(path));
    this.entries.set(path, entry);
    return entry;
  }
}

function newEntry(isFolder: boolean): FileEntry {
  return { isFolder, bytes: Buffer.alloc(0), size: 0, mode: isFolder ? 0o755 : 0o644, modified: nowInSeconds() };
}

/** A line of `ls -l`. */
export function longListing(name: string, { isFolder, mode, size, modified }: FileEntry, owner: string): string {
  const rights = [..."rwxrwxrwx"].map((letter, index) => (mode & (0o400 >> index) ? letter : "-")).join("");
  const date = new Date(modified * 1000).toISOString().slice(0, 16).replace("T", " ");
  return `${isFolder ? "d" : "-"}${rights} 1 ${owner} ${owner} ${String(size).padStart(8)} ${date} ${name}`;
}
