export interface FileStat {
  kind: "file" | "folder" | "link" | "other";
  size: number;
  mode: number;
  modifiedAt: string;
}

export interface Entry extends FileStat {
  name: string;
}

export interface OpenFile {
  /** May read less than asked. Zero is the end of the file. */
  read(into: Buffer, position: number): Promise<number>;
  write(bytes: Buffer, position: number): Promise<void>;
  close(): Promise<void>;
}

/** One end of a copy: this computer's files or a guest's. Every failure is an IsardError. */
export interface FileSystem {
  /** A path as a person should read it. */
  describe(path: string): string;
  join(folder: string, name: string): string;
  parent(path: string): string;
  nameOf(path: string): string;
  /** Whether `join(folder, name)` stays directly inside `folder`, and is an ordinary file there. */
  acceptsName(name: string): boolean;
  /** Follows links. Undefined when there is nothing. */
  stat(path: string): Promise<FileStat | undefined>;
  isLink(path: string): Promise<boolean>;
  /** Does not follow links. */
  list(folder: string): Promise<Entry[]>;
  makeFolder(path: string, mode: number): Promise<void>;
  open(path: string): Promise<OpenFile>;
  /** Makes `draft`, which must not exist. Messages name `path`, the file that it will become. */
  create(draft: string, path: string, mode: number): Promise<OpenFile>;
  replace(from: string, to: string): Promise<void>;
  remove(path: string): Promise<void>;
}

const KINDS: Record<number, FileStat["kind"]> = { 8: "file", 4: "folder", 10: "link" };

/** From the fields that both `stat` and SFTP give. */
export function factsOf(mode: number, size: number, modifiedMs: number): FileStat {
  const modifiedAt = new Date(modifiedMs || 0).toISOString();
  return { kind: KINDS[(mode >> 12) & 15] ?? "other", size, mode: mode & 0o777, modifiedAt };
}

export function isPlainName(name: string): boolean {
  return name !== "" && name !== "." && name !== ".." && !name.includes("/") && !name.includes("\0");
}

/** Makes a folder and those above it. */
export async function makeFolders(disk: FileSystem, path: string): Promise<void> {
  if (await disk.stat(path)) return;
  if (disk.parent(path) !== path) await makeFolders(disk, disk.parent(path));
  // Copies that run side by side share the folders above their own.
  await disk.makeFolder(path, 0o777).catch(async (error: unknown) => {
    if (!(await disk.stat(path))) throw error;
  });
}
