import { randomBytes } from "node:crypto";
import type { FileSystem, OpenFile } from "./file-system";

/** A file that is written under a hidden name, and takes its own only when it is whole. */
export class PartialFile {
  static async begin(fileSystem: FileSystem, path: string, mode: number): Promise<PartialFile> {
    const partialPath = fileSystem.join(fileSystem.parent(path), `.isard-${randomBytes(6).toString("hex")}.part`);
    return new PartialFile(fileSystem, path, partialPath, await fileSystem.create(partialPath, path, mode));
  }

  private constructor(
    private readonly fileSystem: FileSystem,
    private readonly path: string,
    private readonly partialPath: string,
    private readonly file: OpenFile,
  ) {}

  write(bytes: Buffer, position: number): Promise<void> {
    return this.file.write(bytes, position);
  }

  async commit(): Promise<void> {
    await this.file.close();
    await this.fileSystem.replace(this.partialPath, this.path);
  }

  /** Removes the file. It never fails, since that would hide the error that ended the copy. */
  async discard(): Promise<void> {
    await this.file.close().catch(() => {});
    await this.fileSystem.remove(this.partialPath).catch(() => {});
  }
}
