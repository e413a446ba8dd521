import { posix } from "node:path";
import type { Attributes, FileEntry, SFTPWrapper } from "ssh2";
import { IsardError, isIsardError, reasonOf } from "../../../../../common/errors";
import type { SshConnection } from "../bastion/ssh-connection";
import {
  type FileStat,
  type FileSystem,
  type FolderEntry,
  isPlainName,
  type OpenFile,
  toFileStat,
} from "./file-system";

type SftpCallback<T> = (error: Error | null | undefined, value?: T) => void;

const NO_SUCH_FILE = 2;
const PERMISSION_DENIED = 3;

/** A guest's files, by SFTP. A relative path starts at the guest user's home. */
export class SftpFileSystem implements FileSystem {
  readonly join = posix.join;
  readonly parent = posix.dirname;
  readonly nameOf = posix.basename;
  readonly acceptsName = isPlainName;
  private ended = false;

  static async open(connection: SshConnection): Promise<SftpFileSystem> {
    return new SftpFileSystem(await connection.sftp(), connection);
  }

  private constructor(
    private readonly sftp: SFTPWrapper,
    private readonly connection: SshConnection,
  ) {
    const end = (): void => {
      this.ended = true;
    };
    sftp.on("end", end).on("error", end);
  }

  describe(path: string): string {
    return `${this.connection.name}:${path}`;
  }

  absolute(path: string): Promise<string> {
    return this.request(path, (reply) => this.sftp.realpath(path, reply));
  }

  stat(path: string): Promise<FileStat | undefined> {
    return this.statWith(path, "stat");
  }

  async isLink(path: string): Promise<boolean> {
    return (await this.statWith(path, "lstat"))?.kind === "link";
  }

  async list(folder: string): Promise<FolderEntry[]> {
    const entries = await this.request<FileEntry[]>(folder, (reply) => this.sftp.readdir(folder, reply));
    // A folder that changes while it is read may give a name twice.
    const byName = new Map(entries.map(({ filename, attrs }) => [filename, attrs]));
    return [...byName].map(([name, attrs]) => ({ ...fromAttributes(attrs), name }));
  }

  makeFolder(path: string, mode: number): Promise<void> {
    return this.request(path, (reply) => this.sftp.mkdir(path, { mode }, reply));
  }

  async open(path: string): Promise<OpenFile> {
    return this.openFile(await this.request(path, (reply) => this.sftp.open(path, "r", reply)), path);
  }

  async create(partialPath: string, path: string, mode: number): Promise<OpenFile> {
    return this.openFile(await this.request(path, (reply) => this.sftp.open(partialPath, "wx", { mode }, reply)), path);
  }

  async replace(from: string, to: string): Promise<void> {
    const inOneStep = await this.request<boolean>(to, (reply) => {
      try {
        this.sftp.ext_openssh_rename(from, to, (error) => reply(error, true));
      } catch {
        reply(null, false);
      }
    });
    if (inOneStep) return;
    // Without OpenSSH's extension, a rename never overwrites.
    if ((await this.statWith(to, "lstat"))?.kind === "file") await this.remove(to);
    await this.rename(from, to);
  }

  rename(from: string, to: string): Promise<void> {
    return this.request(to, (reply) => this.sftp.rename(from, to, reply));
  }

  remove(path: string): Promise<void> {
    return this.request(path, (reply) => this.sftp.unlink(path, reply));
  }

  removeFolder(path: string): Promise<void> {
    return this.request(path, (reply) => this.sftp.rmdir(path, reply));
  }

  private async statWith(path: string, method: "stat" | "lstat"): Promise<FileStat | undefined> {
    try {
      return fromAttributes(await this.request(path, (reply) => this.sftp[method](path, reply)));
    } catch (error) {
      if (isIsardError(error, "file-missing")) return undefined;
      throw error;
    }
  }

  private openFile(handle: Buffer, path: string): OpenFile {
    const { sftp } = this;
    return {
      read: (into, position) => this.request(path, (reply) => sftp.read(handle, into, 0, into.length, position, reply)),
      write: (bytes, position) =>
        this.request(path, (reply) => sftp.write(handle, bytes, 0, bytes.length, position, reply)),
      close: () => this.request(path, (reply) => sftp.close(handle, reply)),
    };
  }

  private request<T>(path: string, send: (reply: SftpCallback<T>) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      // ssh2 never answers a request made after the channel has ended.
      if (this.ended) return reject(this.connection.lostError());
      send((error, value) => (error ? reject(this.failure(error, this.describe(path))) : resolve(value as T)));
    });
  }

  private failure(error: Error & { code?: unknown }, path: string): IsardError {
    if (typeof error.code !== "number") return this.connection.lostError();
    if (error.code === NO_SUCH_FILE) return new IsardError("file-missing", { path });
    if (error.code === PERMISSION_DENIED) return new IsardError("ssh-file-denied", { path });
    return new IsardError("ssh-file-failed", { path, reason: reasonOf(error) });
  }
}

function fromAttributes({ mode = 0, size = 0, mtime = 0 }: Partial<Attributes>): FileStat {
  return toFileStat(mode, size, mtime * 1000);
}

/** Turns a typed guest path into an SFTP path. SFTP does not expand `~`, but starts in the home folder. */
export function guestPath(typed: string): string {
  return typed.replace(/^~(\/+|$)/, "") || ".";
}
