export interface FileStat {
  kind: "file" | "folder" | "link" | "other";
  size: number;
  mode: number;
  modifiedAt: string;
  uid: number;
  gid: number;
}

export interface FolderEntry extends FileStat {
  name: string;
}

export interface NamedEntry {
  name: string;
  isFolder: boolean;
}

export interface FileAttributes extends Partial<Pick<FileStat, "size" | "mode" | "modifiedAt">> {
  owner?: Pick<FileStat, "uid" | "gid">;
}

export interface OpenFile {
  /** Returns the number of bytes read, which may be fewer than asked. Zero means the end of the file. */
  read(into: Buffer, position: number): Promise<number>;
  write(bytes: Buffer, position: number): Promise<void>;
  stat(): Promise<FileStat>;
  setAttributes(attributes: FileAttributes): Promise<void>;
  close(): Promise<void>;
}

/** One end of a copy: this computer's files or a guest's. Every failure is an IsardError. */
export interface FileSystem {
  /** Whose rules the names follow. */
  readonly platform: NodeJS.Platform;
  readonly isGuest: boolean;
  /** Formats a path for a message. */
  describe(path: string): string;
  join(folder: string, name: string): string;
  parent(path: string): string;
  nameOf(path: string): string;
  /** The absolute path, with every symlink resolved. */
  realPath(path: string): Promise<string>;
  /** Follows symlinks. Returns undefined when the path does not exist. */
  stat(path: string): Promise<FileStat | undefined>;
  /** Does not follow a symlink. Returns undefined when the path does not exist. */
  lstat(path: string): Promise<FileStat | undefined>;
  /** Reads a folder in batches, since it may be too large to hold, and awaits `onBatch`. It does not follow symlinks. */
  readFolder(folder: string, onBatch: (entries: FolderEntry[]) => unknown, namePattern?: RegExp): Promise<void>;
  /** Like `readFolder`, and faster where sizes and times cost a call each. */
  readNames(folder: string, onBatch: (entries: NamedEntry[]) => unknown): Promise<void>;
  makeFolder(path: string, mode: number): Promise<void>;
  open(path: string): Promise<OpenFile>;
  /** Opens an existing file for writing, and leaves its content. */
  openForWriting(path: string): Promise<OpenFile>;
  /** Creates `partialPath`, which must not exist. Errors name `path`, the file that it will become. */
  create(partialPath: string, path: string, mode: number): Promise<OpenFile>;
  /** Renames, and fails if `to` exists. */
  rename(from: string, to: string): Promise<void>;
  /** Renames a file over `to`. */
  replace(from: string, to: string): Promise<void>;
  remove(path: string): Promise<void>;
}

const KINDS: Record<number, FileStat["kind"]> = { 8: "file", 4: "folder", 10: "link" };

/** Makes a FileStat from the fields that both `stat` and SFTP give. */
export function toFileStat(
  stats: Record<"mode" | "size" | "mtimeMs" | "uid" | "gid", number>,
  modifiedAt = new Date(stats.mtimeMs || 0).toISOString(),
): FileStat {
  const { mode, size, uid, gid } = stats;
  return { kind: KINDS[(mode >> 12) & 15] ?? "other", size, mode: mode & 0o777, modifiedAt, uid, gid };
}

/** Whether a name stays directly inside its folder. A guest's SFTP server can make up any name. */
export function isPlainName(name: string): boolean {
  return name !== "" && name !== "." && name !== ".." && !name.includes("/") && !name.includes("\0");
}

/** Lists a whole folder, without following symlinks. */
export async function listFolder(fileSystem: FileSystem, folder: string, namePattern?: RegExp): Promise<FolderEntry[]> {
  // A folder that changes while it is read may give a name twice.
  const byName = new Map<string, FolderEntry>();
  const add = (entries: FolderEntry[]): void => {
    for (const entry of entries) if (isPlainName(entry.name)) byName.set(entry.name, entry);
  };
  await fileSystem.readFolder(folder, add, namePattern);
  return [...byName.values()];
}

/** Makes a folder and those above it. */
export async function makeFolders(fileSystem: FileSystem, path: string): Promise<void> {
  if (await fileSystem.stat(path)) return;
  if (fileSystem.parent(path) !== path) await makeFolders(fileSystem, fileSystem.parent(path));
  // Another copy may create the same folder at the same time.
  await fileSystem.makeFolder(path, 0o777).catch(async (error: unknown) => {
    if (!(await fileSystem.stat(path))) throw error;
  });
}
