import { randomBytes } from "node:crypto";
import type { FileSystem, OpenFile } from "./file-system";

/** A file that is written under a hidden name, and takes its own only when it is whole. */
export class PartialFile {
  static async begin(disk: FileSystem, path: string, mode: number): Promise<PartialFile> {
    const hidden = disk.join(disk.parent(path), `.isard-${randomBytes(6).toString("hex")}.part`);
    return new PartialFile(disk, path, hidden, await disk.create(hidden, path, mode));
  }

  private constructor(
    private readonly disk: FileSystem,
    private readonly path: string,
    private readonly hidden: string,
    private readonly file: OpenFile,
  ) {}

  write(bytes: Buffer, position: number): Promise<void> {
    return this.file.write(bytes, position);
  }

  async commit(): Promise<void> {
    await this.file.close();
    await this.disk.replace(this.hidden, this.path);
  }

  /** Never fails: the connection may be gone, and the error that brought us here matters more. */
  async discard(): Promise<void> {
    await this.file.close().catch(() => {});
    await this.disk.remove(this.hidden).catch(() => {});
  }
}
