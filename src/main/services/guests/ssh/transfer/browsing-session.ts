import { addAbortSignal, type Readable } from "node:stream";
import { IsardError } from "../../../../../common/errors";
import type { SshConnection } from "../bastion/ssh-connection";
import { makeFolders } from "./file-system";
import { PartialFile, removeAbandonedFiles } from "./partial-file";
import type { SftpFileSystem } from "./sftp-file-system";

/** A file to upload. It is a stream, since a browser knows a dropped file's bytes but not its path. */
export interface UploadInput {
  /** Where the file goes in the guest. */
  path: string;
  size: number;
  source: Readable;
}

/** The most SFTP writes in progress for one upload. Overlapping them hides the round trips. */
const WRITES_AT_ONCE = 16;
const IDLE_MS = 120_000;

/** The file pane's SFTP connection to one guest. It closes after two idle minutes. */
export class BrowsingSession {
  private readonly uploads = new Map<Readable, Promise<string>>();
  /** The files that the page is about to upload. They count as taken, although they do not exist yet. */
  readonly announcedPaths = new Set<string>();
  private readonly cleanedFolders = new Set<string>();
  private readonly idle: NodeJS.Timeout;
  private activeCalls = 0;

  constructor(
    readonly connection: SshConnection,
    readonly fileSystem: SftpFileSystem,
  ) {
    this.idle = setTimeout(() => this.activeCalls === 0 && void this.close(), IDLE_MS).unref();
    void connection.ended.then(() => clearTimeout(this.idle));
  }

  async use<T>(task: (session: BrowsingSession) => Promise<T>): Promise<T> {
    this.activeCalls++;
    try {
      return await task(this);
    } finally {
      this.activeCalls--;
      this.idle.refresh();
    }
  }

  /** Returns the path that the file got. */
  upload(input: UploadInput, signal?: AbortSignal): Promise<string> {
    // The loop in `writeFile` reports the source's error, also one from before the loop began.
    const source = input.source.on("error", () => {});
    if (signal) addAbortSignal(signal, source);
    const upload = this.writeFile(input).finally(() => {
      this.uploads.delete(source);
      this.announcedPaths.delete(input.path);
    });
    this.uploads.set(source, upload);
    return upload;
  }

  /** Cancels the uploads, waits until their partial files are removed, and disconnects. */
  async close(): Promise<void> {
    for (const source of this.uploads.keys()) source.destroy(new IsardError("cancelled"));
    await Promise.allSettled(this.uploads.values());
    this.connection.close();
  }

  private async writeFile({ path, size, source }: UploadInput): Promise<string> {
    const { fileSystem } = this;
    const folder = fileSystem.parent(path);
    await makeFolders(fileSystem, folder);
    if (!this.cleanedFolders.has(folder)) {
      this.cleanedFolders.add(folder);
      await removeAbandonedFiles(fileSystem, folder);
    }
    const old = await fileSystem.lstat(path);
    const file = await (old
      ? PartialFile.over(fileSystem, path, old, 0o644)
      : PartialFile.create(fileSystem, path, 0o644));
    try {
      const writes: Promise<void>[] = [];
      let position = 0;
      for await (const bytes of source) {
        const write = file.write(bytes, position);
        write.catch((error: Error) => source.destroy(error));
        position += bytes.length;
        if (writes.push(write) >= WRITES_AT_ONCE) await writes.shift();
      }
      await Promise.all(writes);
      if (position !== size) throw new IsardError("ssh-transfer-over");
      await file.close();
      // Nobody agreed to replace a file that appeared during the upload.
      if (!old) return await file.commitToFreeName();
      await file.commit();
      return path;
    } catch (error) {
      await file.discard();
      throw error;
    }
  }
}
