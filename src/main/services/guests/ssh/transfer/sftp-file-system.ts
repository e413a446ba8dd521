import { posix } from "node:path";
import { IsardError, isIsardError } from "../../../../../common/errors";
import type { SshConnection } from "../bastion/ssh-connection";
import type { FileStat, FileSystem, FolderEntry, NamedEntry, OpenFile } from "./file-system";
import { type SymlinkMaker, withShortPath } from "./long-paths";
import { SftpClient } from "./sftp-client";
import { attributeFields, type Field, OPEN, type PacketReader, REPLY, REQUEST, STATUS } from "./sftp-packets";

const DEFAULT_STALL_SECONDS = 30;
const POSIX_RENAME = "posix-rename@openssh.com";

/** A guest's files, by SFTP. A relative path starts at the guest user's home. */
export class SftpFileSystem implements FileSystem {
  readonly platform = "linux";
  readonly isGuest = true;
  readonly join = posix.join;
  readonly parent = posix.dirname;
  readonly nameOf = posix.basename;
  private readonly links: SymlinkMaker = {
    maxBytes: 3800,
    tempFolder: "/tmp",
    link: async (target, path) => {
      const absolute = posix.isAbsolute(target) ? target : posix.join(await this.realPath("."), target);
      // OpenSSH takes the target first, unlike the draft.
      await this.request(target, REQUEST.symlink, [absolute, path]);
    },
    unlink: (path) => this.remove(path),
  };

  /** Every request fails once the guest has been awaited for `stallSeconds` and has sent nothing. */
  static async open(connection: SshConnection, stallSeconds?: number): Promise<SftpFileSystem> {
    return new SftpFileSystem(await SftpClient.open(connection, stallSeconds || DEFAULT_STALL_SECONDS), connection);
  }

  private constructor(
    private readonly client: SftpClient,
    private readonly connection: SshConnection,
  ) {}

  describe(path: string): string {
    return `${this.connection.name}:${path}`;
  }

  async realPath(path: string): Promise<string> {
    const reply = await this.requestOnPath(REQUEST.realpath, path);
    reply.uint32();
    return reply.text();
  }

  stat(path: string): Promise<FileStat | undefined> {
    return this.statWith(REQUEST.stat, path);
  }

  lstat(path: string): Promise<FileStat | undefined> {
    return this.statWith(REQUEST.lstat, path);
  }

  readFolder(folder: string, onBatch: (entries: FolderEntry[]) => unknown, namePattern?: RegExp): Promise<void> {
    return withShortPath(this.links, folder, async (shortPath) => {
      const handle = (await this.request(folder, REQUEST.opendir, [shortPath])).bytes();
      let isEmpty = true;
      try {
        for (;;) {
          const reply = await this.request(folder, REQUEST.readdir, [handle]);
          if (reply.type === REPLY.status) break;
          isEmpty = false;
          await onBatch(
            readEntries(reply).filter(({ name }) => !/^\.\.?$/.test(name) && namePattern?.test(name) !== false),
          );
        }
      } finally {
        this.request(folder, REQUEST.close, [handle]).catch(() => {});
      }
      // OpenSSH lists nothing, and gives no error, for a folder that may be read but not searched.
      if (isEmpty) await this.request(folder, REQUEST.stat, [`${shortPath}/.`]);
    });
  }

  readNames(folder: string, onBatch: (entries: NamedEntry[]) => unknown): Promise<void> {
    return this.readFolder(folder, (batch) =>
      onBatch(batch.map(({ name, kind }) => ({ name, isFolder: kind === "folder" }))),
    );
  }

  async makeFolder(path: string, mode: number): Promise<void> {
    await this.requestOnPath(REQUEST.mkdir, path, attributeFields({ mode }));
  }

  async setMode(path: string, mode: number): Promise<void> {
    await this.requestOnPath(REQUEST.setstat, path, attributeFields({ mode }));
  }

  open(path: string): Promise<OpenFile> {
    return this.openFile(path, path, OPEN.read);
  }

  openForWriting(path: string): Promise<OpenFile> {
    return this.openFile(path, path, OPEN.write);
  }

  create(partialPath: string, path: string, mode: number): Promise<OpenFile> {
    return this.openFile(partialPath, path, OPEN.write | OPEN.create | OPEN.exclusive, mode);
  }

  async replace(from: string, to: string): Promise<void> {
    if (this.client.extensions.has(POSIX_RENAME)) return this.renameWith(REQUEST.extended, [POSIX_RENAME], from, to);
    // Without OpenSSH's extension, a rename never overwrites.
    if ((await this.lstat(to))?.kind === "file") await this.remove(to);
    await this.rename(from, to);
  }

  rename(from: string, to: string): Promise<void> {
    return this.renameWith(REQUEST.rename, [], from, to);
  }

  async remove(path: string): Promise<void> {
    await this.requestOnPath(REQUEST.remove, path);
  }

  async removeFolder(path: string): Promise<void> {
    await this.requestOnPath(REQUEST.rmdir, path);
  }

  private async renameWith(type: number, fields: Field[], from: string, to: string): Promise<void> {
    await withShortPath(this.links, from, (shortFrom) =>
      withShortPath(this.links, to, (shortTo) => this.request(to, type, [...fields, shortFrom, shortTo])),
    );
  }

  private async statWith(type: number, path: string): Promise<FileStat | undefined> {
    try {
      return (await this.requestOnPath(type, path)).stat();
    } catch (error) {
      if (isIsardError(error, "file-missing")) return undefined;
      throw error;
    }
  }

  private async openFile(path: string, nameInErrors: string, flags: number, mode?: number): Promise<OpenFile> {
    const opened = await this.requestOnPath(REQUEST.open, path, [flags, ...attributeFields({ mode })], nameInErrors);
    const handle = opened.bytes();
    const { maxDataBytes } = this.client;
    const send = (type: number, ...fields: Field[]): Promise<PacketReader> =>
      this.request(nameInErrors, type, [handle, ...fields]);
    return {
      async read(into, position) {
        const reply = await send(REQUEST.read, BigInt(position), Math.min(into.length, maxDataBytes));
        return reply.type === REPLY.status ? 0 : reply.bytes().copy(into);
      },
      async write(bytes, position) {
        const writes: Promise<unknown>[] = [];
        for (let start = 0; start < bytes.length; start += maxDataBytes) {
          writes.push(send(REQUEST.write, BigInt(position + start), bytes.subarray(start, start + maxDataBytes)));
        }
        await Promise.all(writes);
      },
      stat: async () => (await send(REQUEST.fstat)).stat(),
      setAttributes: async (attributes) => void (await send(REQUEST.fsetstat, ...attributeFields(attributes))),
      close: async () => void (await send(REQUEST.close)),
    };
  }

  private requestOnPath(type: number, path: string, fields: Field[] = [], nameInErrors = path): Promise<PacketReader> {
    return withShortPath(this.links, path, (shortPath) => this.request(nameInErrors, type, [shortPath, ...fields]));
  }

  /** Sends a request, and throws if the reply is a failure. The end of a file or folder is none. */
  private async request(nameInErrors: string, type: number, fields: Field[]): Promise<PacketReader> {
    const reply = await this.client.request(type, fields);
    const status = reply.type === REPLY.status ? reply.uint32() : STATUS.ok;
    if (status === STATUS.ok || status === STATUS.endOfFile) return reply;
    const path = this.describe(nameInErrors);
    if (status === STATUS.noSuchFile) throw new IsardError("file-missing", { path });
    if (status === STATUS.permissionDenied) throw new IsardError("ssh-file-denied", { path });
    throw new IsardError("ssh-file-failed", { path, reason: (reply.hasMore && reply.text()) || String(status) });
  }
}

function readEntries(reply: PacketReader): FolderEntry[] {
  const entries: FolderEntry[] = [];
  for (let left = reply.uint32(); left > 0; left--) {
    const name = reply.text();
    // The next field is the entry as `ls -l` prints it.
    reply.skipBytes();
    entries.push({ name, ...reply.stat() });
  }
  return entries;
}

/** Turns a typed guest path into an SFTP path. SFTP does not expand `~`, but starts in the home folder. */
export function guestPath(typed: string): string {
  return typed.replace(/^~(\/+|$)/, "") || ".";
}
