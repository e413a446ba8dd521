import { IsardError } from "../../../../../common/errors";
import type { SshConnection } from "../bastion/ssh-connection";
import { CHUNK_BYTES } from "./copy-tree";
import { makeFolders } from "./file-system";
import { PartialFile } from "./partial-file";
import type { SftpFileSystem } from "./sftp-file-system";

/** Part of a file that a page sends. A browser knows a dropped file's bytes, but not its path. */
export interface UploadChunk {
  /** Chosen by the page, the same for each piece of one file. */
  upload: string;
  path: string;
  position: number;
  bytes: Buffer;
  isLast: boolean;
}

const IDLE_MS = 120_000;

/** A connection that the file pane keeps to one guest, until it has been idle for a while. */
export class BrowsingSession {
  private readonly drafts = new Map<string, PartialFile>();
  private readonly idle: NodeJS.Timeout;
  private users = 0;

  constructor(
    readonly link: SshConnection,
    readonly disk: SftpFileSystem,
  ) {
    this.idle = setTimeout(() => this.users === 0 && void this.close(), IDLE_MS).unref();
    void link.ended.then(() => clearTimeout(this.idle));
  }

  async use<T>(task: (session: BrowsingSession) => Promise<T>): Promise<T> {
    this.users++;
    try {
      return await task(this);
    } finally {
      this.users--;
      this.idle.refresh();
    }
  }

  async receive({ upload, path, position, bytes, isLast }: UploadChunk): Promise<void> {
    if (position === 0) {
      await makeFolders(this.disk, this.disk.parent(path));
      this.drafts.set(upload, await PartialFile.begin(this.disk, path, 0o644));
    }
    const draft = this.drafts.get(upload);
    if (!draft) throw new IsardError("ssh-transfer-over");
    try {
      const offsets = Array.from({ length: Math.ceil(bytes.length / CHUNK_BYTES) }, (_, index) => index * CHUNK_BYTES);
      await Promise.all(offsets.map((at) => draft.write(bytes.subarray(at, at + CHUNK_BYTES), position + at)));
      if (!isLast) return;
      await draft.commit();
      this.drafts.delete(upload);
    } catch (error) {
      await this.abandon(upload);
      throw error;
    }
  }

  async abandon(upload: string): Promise<void> {
    const draft = this.drafts.get(upload);
    this.drafts.delete(upload);
    await draft?.discard();
  }

  async close(): Promise<void> {
    await Promise.all([...this.drafts.keys()].map((upload) => this.abandon(upload)));
    this.link.close();
  }
}
