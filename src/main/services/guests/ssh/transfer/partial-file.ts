import { createHash, randomBytes } from "node:crypto";
import { hostname } from "node:os";
import { IsardError, isIsardError, systemCode } from "../../../../../common/errors";
import { createIfFree, renameToFreeName } from "./file-names";
import {
  type FileAttributes,
  type FileStat,
  type FileSystem,
  type FolderEntry,
  listFolder,
  type OpenFile,
} from "./file-system";

/** A partial file's name holds its computer and process, so that a later copy can tell whether it is abandoned. */
const PARTIAL_NAME = /^\.isard-(?:([\da-f]{8})-(\d+)-)?([\da-f]{12})\.part$/;
const THIS_COMPUTER = createHash("sha256").update(hostname()).digest("hex").slice(0, 8);
const ABANDONED_AFTER_MS = 24 * 3_600_000;

/** A file that is written under a hidden name, and takes its own only when it is whole. */
export class PartialFile {
  private length = 0;

  /** `id` is the 12 hex digits that end the hidden name. */
  static async create(
    fileSystem: FileSystem,
    path: string,
    mode: number,
    id = randomBytes(6).toString("hex"),
  ): Promise<PartialFile> {
    const name = `.isard-${THIS_COMPUTER}-${process.pid}-${id}.part`;
    const partialPath = fileSystem.join(fileSystem.parent(path), name);
    return new PartialFile(fileSystem, path, partialPath, await fileSystem.create(partialPath, path, mode));
  }

  /**
   * Begins a new version of an existing file, with the result that `scp` gives: the file keeps its mode and owner, and
   * a symlink leads to it as before. Where no partial file can do that, the file itself is written.
   */
  static async over(fileSystem: FileSystem, typedPath: string, found: FileStat, mode: number): Promise<PartialFile> {
    const path = found.kind === "link" ? await fileSystem.realPath(typedPath) : typedPath;
    const old = found.kind === "link" ? await fileSystem.stat(path) : found;
    if (!old) return PartialFile.create(fileSystem, path, mode);
    requireFile(fileSystem, typedPath, old);
    let partial: PartialFile | undefined;
    try {
      partial = await PartialFile.create(fileSystem, path, old.mode);
      const created = await partial.file.stat();
      if (created.uid !== old.uid || created.gid !== old.gid) await partial.file.setAttributes({ owner: old });
      if (created.mode !== old.mode) await partial.file.setAttributes({ mode: old.mode });
      return partial;
    } catch (error) {
      await partial?.discard();
      if (!isIsardError(error, "ssh-file-denied", "file-denied")) throw error;
      return new PartialFile(fileSystem, path, path, await fileSystem.openForWriting(path));
    }
  }

  private constructor(
    private readonly fileSystem: FileSystem,
    private readonly path: string,
    private readonly partialPath: string,
    private readonly file: OpenFile,
  ) {}

  private get isInPlace(): boolean {
    return this.partialPath === this.path;
  }

  write(bytes: Buffer, position: number): Promise<void> {
    this.length = Math.max(this.length, position + bytes.length);
    return this.file.write(bytes, position);
  }

  /** Ends the writing. One of the `commit` methods follows. */
  async close(modifiedAt?: string): Promise<void> {
    if (this.isInPlace) await this.file.setAttributes({ size: this.length });
    if (modifiedAt) await this.file.setAttributes({ modifiedAt });
    await this.file.close();
  }

  stat(): Promise<FileStat> {
    return this.file.stat();
  }

  /** Like `close`, for a guest's file only. It sends both requests at once, since SFTP keeps their order. */
  async closeWith(attributes: FileAttributes): Promise<void> {
    await Promise.all([this.file.setAttributes(attributes), this.file.close()]);
  }

  async commit(): Promise<void> {
    if (!this.isInPlace) await this.fileSystem.replace(this.partialPath, this.path);
  }

  /** Takes the name only if nothing has it, and returns whether it did. */
  commitIfFree(): Promise<boolean> {
    return createIfFree(this.fileSystem, this.path, () => this.fileSystem.rename(this.partialPath, this.path));
  }

  /** Takes the name, or a numbered one if something has it. Returns the file's path. */
  commitToFreeName(): Promise<string> {
    return renameToFreeName(this.fileSystem, this.partialPath, this.path);
  }

  /** Removes the file. It never fails, since that would hide the error that ended the copy. */
  async discard(): Promise<void> {
    await this.file.close().catch(() => {});
    if (!this.isInPlace) await this.fileSystem.remove(this.partialPath).catch(() => {});
  }
}

/** Throws if a folder or a special file is where a file should go. */
export function requireFile(fileSystem: FileSystem, path: string, { kind }: FileStat): void {
  if (kind === "folder") throw new IsardError("file-is-folder", { path: fileSystem.describe(path) });
  if (kind === "other") throw new IsardError("ssh-not-a-file", { path: fileSystem.describe(path) });
}

/** Removes the partial files that a killed or disconnected copy left in a folder. It never fails. */
export async function removeAbandonedFiles(fileSystem: FileSystem, folder: string): Promise<void> {
  for (const entry of await listFolder(fileSystem, folder, PARTIAL_NAME).catch(() => [])) {
    if (isAbandoned(entry)) await fileSystem.remove(fileSystem.join(folder, entry.name)).catch(() => {});
  }
}

export function isPartialName(name: string): boolean {
  return PARTIAL_NAME.test(name);
}

/** Whether nothing writes a partial file any more. That holds for this computer's whose id starts with `endedIds`. */
export function isAbandoned({ name, modifiedAt }: FolderEntry, endedIds?: string): boolean {
  const [, computer, pid, id] = PARTIAL_NAME.exec(name) ?? [];
  if (Date.now() - Date.parse(modifiedAt) > ABANDONED_AFTER_MS) return true;
  return computer === THIS_COMPUTER && (Boolean(endedIds && id?.startsWith(endedIds)) || hasEnded(Number(pid)));
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return systemCode(error) === "ESRCH";
  }
}
