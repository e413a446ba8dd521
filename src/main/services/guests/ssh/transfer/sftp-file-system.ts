import { posix } from "node:path";
import type { Attributes, FileEntry, SFTPWrapper } from "ssh2";
import { IsardError, isIsardError, reasonOf } from "../../../../../common/errors";
import type { SshConnection } from "../bastion/ssh-connection";
import { type Entry, type FileStat, type FileSystem, factsOf, isPlainName, type OpenFile } from "./file-system";

type Reply<T> = (error: Error | null | undefined, value?: T) => void;

const NO_SUCH_FILE = 2;
const PERMISSION_DENIED = 3;

/** A guest's files, by SFTP. A relative path starts at the guest user's home. */
export class SftpFileSystem implements FileSystem {
  readonly join = posix.join;
  readonly parent = posix.dirname;
  readonly nameOf = posix.basename;
  readonly acceptsName = isPlainName;
  private ended = false;

  static async open(link: SshConnection): Promise<SftpFileSystem> {
    return new SftpFileSystem(await link.sftp(), link);
  }

  private constructor(
    private readonly sftp: SFTPWrapper,
    private readonly link: SshConnection,
  ) {
    const end = (): void => {
      this.ended = true;
    };
    sftp.on("end", end).on("error", end);
  }

  describe(path: string): string {
    return `${this.link.name}:${path}`;
  }

  absolute(path: string): Promise<string> {
    return this.ask(path, (reply) => this.sftp.realpath(path, reply));
  }

  stat(path: string): Promise<FileStat | undefined> {
    return this.look(path, "stat");
  }

  async isLink(path: string): Promise<boolean> {
    return (await this.look(path, "lstat"))?.kind === "link";
  }

  async list(folder: string): Promise<Entry[]> {
    const entries = await this.ask<FileEntry[]>(folder, (reply) => this.sftp.readdir(folder, reply));
    // A folder that changes while it is read may give a name twice.
    const byName = new Map(entries.map(({ filename, attrs }) => [filename, attrs]));
    return [...byName].map(([name, attrs]) => ({ ...facts(attrs), name }));
  }

  makeFolder(path: string, mode: number): Promise<void> {
    return this.ask(path, (reply) => this.sftp.mkdir(path, { mode }, reply));
  }

  async open(path: string): Promise<OpenFile> {
    return this.openFile(await this.ask(path, (reply) => this.sftp.open(path, "r", reply)), path);
  }

  async create(draft: string, path: string, mode: number): Promise<OpenFile> {
    return this.openFile(await this.ask(path, (reply) => this.sftp.open(draft, "wx", { mode }, reply)), path);
  }

  async replace(from: string, to: string): Promise<void> {
    const inOneStep = await this.ask<boolean>(to, (reply) => {
      try {
        this.sftp.ext_openssh_rename(from, to, (error) => reply(error, true));
      } catch {
        reply(null, false);
      }
    });
    if (inOneStep) return;
    // Without OpenSSH's extension, a rename never overwrites.
    if ((await this.look(to, "lstat"))?.kind === "file") await this.remove(to);
    await this.rename(from, to);
  }

  rename(from: string, to: string): Promise<void> {
    return this.ask(to, (reply) => this.sftp.rename(from, to, reply));
  }

  remove(path: string): Promise<void> {
    return this.ask(path, (reply) => this.sftp.unlink(path, reply));
  }

  removeFolder(path: string): Promise<void> {
    return this.ask(path, (reply) => this.sftp.rmdir(path, reply));
  }

  private async look(path: string, how: "stat" | "lstat"): Promise<FileStat | undefined> {
    try {
      return facts(await this.ask(path, (reply) => this.sftp[how](path, reply)));
    } catch (error) {
      if (isIsardError(error, "file-missing")) return undefined;
      throw error;
    }
  }

  private openFile(handle: Buffer, path: string): OpenFile {
    const { sftp } = this;
    return {
      read: (into, position) => this.ask(path, (reply) => sftp.read(handle, into, 0, into.length, position, reply)),
      write: (bytes, position) =>
        this.ask(path, (reply) => sftp.write(handle, bytes, 0, bytes.length, position, reply)),
      close: () => this.ask(path, (reply) => sftp.close(handle, reply)),
    };
  }

  private ask<T>(path: string, request: (reply: Reply<T>) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      // ssh2 would never answer.
      if (this.ended) return reject(this.link.lostError());
      request((error, value) => (error ? reject(this.failure(error, this.describe(path))) : resolve(value as T)));
    });
  }

  private failure(error: Error & { code?: unknown }, path: string): IsardError {
    if (typeof error.code !== "number") return this.link.lostError();
    if (error.code === NO_SUCH_FILE) return new IsardError("file-missing", { path });
    if (error.code === PERMISSION_DENIED) return new IsardError("ssh-file-denied", { path });
    return new IsardError("ssh-file-failed", { path, reason: reasonOf(error) });
  }
}

function facts({ mode = 0, size = 0, mtime = 0 }: Partial<Attributes>): FileStat {
  return factsOf(mode, size, mtime * 1000);
}

/** A path as typed after `NAME:`. SFTP knows no `~`, but starts there. */
export function guestPath(typed: string): string {
  return typed.replace(/^~(\/+|$)/, "") || ".";
}
