export interface FileStat {
  kind: "file" | "folder" | "link" | "other";
  size: number;
  mode: number;
  modifiedAt: string;
}

export interface FolderEntry extends FileStat {
  name: string;
}

export interface OpenFile {
  /** Returns the number of bytes read, which may be fewer than asked. Zero means the end of the file. */
  read(into: Buffer, position: number): Promise<number>;
  write(bytes: Buffer, position: number): Promise<void>;
  close(): Promise<void>;
}

/** One end of a copy: this computer's files or a guest's. Every failure is an IsardError. */
export interface FileSystem {
  /** Formats a path for a message. */
  describe(path: string): string;
  join(folder: string, name: string): string;
  parent(path: string): string;
  nameOf(path: string): string;
  /** Whether `join(folder, name)` stays directly inside `folder`, and is an ordinary file there. */
  acceptsName(name: string): boolean;
  /** Follows symlinks. Returns undefined when the path does not exist. */
  stat(path: string): Promise<FileStat | undefined>;
  isLink(path: string): Promise<boolean>;
  /** Lists a folder, without following symlinks. */
  list(folder: string): Promise<FolderEntry[]>;
  makeFolder(path: string, mode: number): Promise<void>;
  open(path: string): Promise<OpenFile>;
  /** Creates `partialPath`, which must not exist. Errors name `path`, the file that it will become. */
  create(partialPath: string, path: string, mode: number): Promise<OpenFile>;
  replace(from: string, to: string): Promise<void>;
  remove(path: string): Promise<void>;
}

const KINDS: Record<number, FileStat["kind"]> = { 8: "file", 4: "folder", 10: "link" };

/** Makes a FileStat from the fields that both `stat` and SFTP give. */
export function toFileStat(mode: number, size: number, modifiedMs: number): FileStat {
  const modifiedAt = new Date(modifiedMs || 0).toISOString();
  return { kind: KINDS[(mode >> 12) & 15] ?? "other", size, mode: mode & 0o777, modifiedAt };
}

export function isPlainName(name: string): boolean {
  return name !== "" && name !== "." && name !== ".." && !name.includes("/") && !name.includes("\0");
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
