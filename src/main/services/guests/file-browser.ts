import { join } from "node:path";
import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { forEachConcurrently } from "../../system/concurrency";
import { sleep } from "../../system/time";
import { listNames } from "../names/resolve";
import { confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import type { GuestsDeps } from "./deps";
import { dropAtPowerOff } from "./follow-power";
import { BrowsingSession, type UploadInput } from "./ssh/transfer/browsing-session";
import { copyTree } from "./ssh/transfer/copy-tree";
import { makeIncompleteFolder, numberedName, safeName } from "./ssh/transfer/file-names";
import { type FolderEntry, isPlainName, listFolder, makeFolders } from "./ssh/transfer/file-system";
import { copyError, copyWarnings } from "./ssh/transfer/left-out";
import { LocalFileSystem } from "./ssh/transfer/local-file-system";
import { planCopy } from "./ssh/transfer/plan";
import { guestPath, SftpFileSystem } from "./ssh/transfer/sftp-file-system";

/** A path in a desktop's guest. */
export interface GuestFile {
  desktopId: string;
  path: string;
}

export interface PrepareUploadInput extends GuestFile {
  /** The names of what goes into the folder at `path`. */
  names: string[];
  /** Those of `names` that are folders. */
  folders?: string[];
}

/** A folder that is uploaded under `temporaryName`, and is renamed to `name` at the end. */
export interface IncompleteUpload {
  name: string;
  temporaryName: string;
}

export interface FolderListing {
  /** The folder's absolute path. */
  path: string;
  /** The folder's entries. A symlink has the kind and size of its target. */
  entries: FolderEntry[];
}

const REQUESTS_AT_ONCE = 16;
/** The most notices about one download. Its error counts all that was left out. */
const MAX_NOTICES = 10;
const CLOSE_TIMEOUT_MS = 1000;

/** The actions of the window's Files pane. They share one connection to each guest, and never start a desktop. */
export class FileBrowser {
  private readonly sessions = new Map<string, Promise<BrowsingSession>>();
  private readonly local: LocalFileSystem;
  /** The paths of the downloads in progress, in lower case. They count as taken, although they do not exist yet. */
  private readonly downloadPaths = new Set<string>();

  constructor(private readonly deps: GuestsDeps) {
    this.local = new LocalFileSystem(deps.environment.platform);
  }

  list({ desktopId, path: typedPath }: GuestFile, ctx: OperationContext): Promise<FolderListing> {
    return this.use(desktopId, ctx, async ({ fileSystem }) => {
      const path = await fileSystem.realPath(guestPath(typedPath));
      const entries = await listFolder(fileSystem, path);
      const follow = async (entry: FolderEntry): Promise<void> =>
        void Object.assign(entry, await fileSystem.stat(fileSystem.join(path, entry.name)).catch(() => undefined));
      await forEachConcurrently(
        REQUESTS_AT_ONCE,
        entries.filter(({ kind }) => kind === "link"),
        follow,
        ctx.signal,
      );
      return { path, entries };
    });
  }

  makeFolder({ desktopId, path }: GuestFile, ctx: OperationContext): Promise<void> {
    return this.use(desktopId, ctx, ({ fileSystem }) => makeFolders(fileSystem, guestPath(path)));
  }

  /** Renames a file or folder. It never overwrites. */
  rename({ desktopId, path, to }: GuestFile & { to: string }, ctx: OperationContext): Promise<void> {
    return this.use(desktopId, ctx, ({ fileSystem }) => fileSystem.rename(path, to));
  }

  /** Asks, and then deletes a file, a folder with its contents, or a symlink without its target. */
  remove({ desktopId, path }: GuestFile, ctx: OperationContext): Promise<void> {
    return this.use(desktopId, ctx, async ({ fileSystem, connection }) => {
      const isFolder = (await fileSystem.lstat(path))?.kind === "folder";
      const question = msg("ssh-delete-question", { name: fileSystem.nameOf(path) });
      const detail = msg(isFolder ? "ssh-delete-folder-detail" : "ssh-delete-file-detail", {
        desktop: connection.name,
      });
      await confirmDestructive({ question, details: [detail] }, {}, ctx);
      await (isFolder ? removeTree(fileSystem, path, ctx.signal) : fileSystem.remove(path));
    });
  }

  /**
   * The first step of an upload. It asks if the folder has, or is about to get, any of `names`, since `upload` replaces
   * files. It makes each new folder under a temporary name, so that half an upload cannot pass for a whole one.
   */
  prepareUpload(input: PrepareUploadInput, ctx: OperationContext): Promise<IncompleteUpload[]> {
    const { desktopId, path, names, folders = [] } = input;
    return this.use(desktopId, ctx, async ({ fileSystem, announcedPaths }) => {
      const parent = await fileSystem.realPath(guestPath(path));
      const pathOf = (name: string): string => fileSystem.join(parent, name);
      const existing = new Set((await listFolder(fileSystem, parent)).map(({ name }) => name));
      const taken = names.filter((name) => existing.has(name) || announcedPaths.has(pathOf(name)));
      if (taken.length > 0) {
        const details = [msg("ssh-replace-detail", { names: listNames(taken.map((name) => ({ id: name, name }))) })];
        await confirmDestructive({ question: msg("ssh-replace-question"), details }, {}, ctx);
      }
      // A new folder is not announced, since its final rename never overwrites.
      for (const name of names) if (!folders.includes(name)) announcedPaths.add(pathOf(name));
      const makeFolder = async (name: string): Promise<IncompleteUpload> => ({
        name,
        temporaryName: fileSystem.nameOf(await makeIncompleteFolder(fileSystem, pathOf(name), 0o777)),
      });
      return Promise.all(folders.filter((name) => !existing.has(name)).map(makeFolder));
    });
  }

  /** Writes a stream to a file, and makes the folders above it. The file appears whole or not at all. */
  upload({ desktopId, ...input }: GuestFile & UploadInput, ctx: OperationContext): Promise<void> {
    return this.use(desktopId, ctx, async (session) => {
      const to = await session.upload({ ...input, path: guestPath(input.path) }, ctx.signal);
      if (to !== input.path) ctx.prompter?.notify(msg("ssh-saved-as", { path: input.path, to }));
    });
  }

  /** Reserves an unused local path for `download`, in `folder` or the user's Downloads folder. */
  async downloadPath(input: { path: string; folder?: string }): Promise<string> {
    const { path, folder = join(this.deps.environment.home, "Downloads") } = input;
    const name = path.slice(path.lastIndexOf("/") + 1);
    if (!isPlainName(name)) throw new IsardError("ssh-name-unsafe", { path, count: 1 });
    for (let number = 1; ; number++) {
      const destination = join(folder, numberedName(safeName(name, this.local.platform), number));
      if ((await this.local.lstat(destination)) || this.downloadPaths.has(destination.toLowerCase())) continue;
      this.downloadPaths.add(destination.toLowerCase());
      return destination;
    }
  }

  /** Downloads a file or folder. It never overwrites, and fails after copying the rest if a file is left out. */
  download(
    { desktopId, path, destination }: GuestFile & { destination: string },
    ctx: OperationContext,
  ): Promise<void> {
    return this.use(desktopId, ctx, async ({ fileSystem, connection }) => {
      await makeFolders(this.local, this.local.parent(destination));
      const plan = await planCopy(fileSystem, { sources: [path], recursive: true }, ctx.signal);
      const step = msg("ssh-downloading", { name: connection.name });
      const report = await copyTree({ plan, to: this.local, destination, existing: "keep" }, step, ctx);
      for (const warning of copyWarnings(report).slice(0, MAX_NOTICES)) ctx.prompter?.notify(warning);
      const error = copyError(report);
      if (error) throw error;
      if (report.kept.length > 0) throw new IsardError("ssh-name-taken", { path: destination });
    }).finally(() => this.downloadPaths.delete(destination.toLowerCase()));
  }

  /** Closes the connections. It waits only briefly, so that a guest that does not answer cannot hold up a sign-out. */
  async close(): Promise<void> {
    const closing = [...this.sessions.values()].map(async (session) => (await session).close());
    if (closing.length > 0) await Promise.race([Promise.allSettled(closing), sleep(CLOSE_TIMEOUT_MS)]);
  }

  private async use<T>(
    desktopId: string,
    ctx: OperationContext,
    task: (session: BrowsingSession) => Promise<T>,
  ): Promise<T> {
    let session = this.sessions.get(desktopId);
    if (!session) {
      session = this.connect(desktopId, ctx);
      this.sessions.set(desktopId, session);
      const forget = (): void => void this.sessions.delete(desktopId);
      session.then(({ connection }) => connection.ended).then(forget, forget);
    }
    const connected = await session;
    ctx.signal?.throwIfAborted();
    return connected.use(task);
  }

  /** Connects without the caller's signal, since other calls wait for the same connection. */
  private async connect(desktopId: string, { prompter }: OperationContext): Promise<BrowsingSession> {
    const desktop = await this.deps.finder.one({ id: desktopId }, { accept: "exact" }, {});
    const { connection, opened } = await this.deps.ssh.connect(
      desktop,
      { start: false },
      { prompter },
      SftpFileSystem.open,
    );
    dropAtPowerOff(this.deps, desktop, connection);
    return new BrowsingSession(connection, opened);
  }
}

async function removeTree(fileSystem: SftpFileSystem, folder: string, signal?: AbortSignal): Promise<void> {
  const entries = await listFolder(fileSystem, folder);
  const pathsOf = (isFolder: boolean): string[] =>
    entries.filter(({ kind }) => (kind === "folder") === isFolder).map(({ name }) => fileSystem.join(folder, name));
  await forEachConcurrently(REQUESTS_AT_ONCE, pathsOf(false), (path) => fileSystem.remove(path), signal);
  await forEachConcurrently(1, pathsOf(true), (path) => removeTree(fileSystem, path, signal), signal);
  await fileSystem.removeFolder(folder);
}
