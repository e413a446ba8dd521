import { join, parse } from "node:path";
import { IsardError } from "../../../../../common/errors";
import { msg } from "../../../../../common/messages/message";
import { forEachConcurrently } from "../../../../system/concurrency";
import type { Environment } from "../../../../system/environment";
import { pathExists } from "../../../../system/files";
import { sleep } from "../../../../system/time";
import type { LegacyDesktops } from "../../../desktops/legacy";
import type { OperationContext } from "../../../operations/operation-context";
import type { SshConnector } from "../bastion/ssh-connector";
import { BrowsingSession, type UploadInput } from "./browsing-session";
import { copyTree } from "./copy-tree";
import { type FolderEntry, makeFolders } from "./file-system";
import { LocalFileSystem } from "./local-file-system";
import { guestPath, SftpFileSystem } from "./sftp-file-system";

export interface FolderListing {
  /** Absolute. */
  path: string;
  /** A link has the kind and size of what it leads to. */
  entries: FolderEntry[];
}

const REQUESTS_AT_ONCE = 16;
const CLOSE_TIMEOUT_MS = 1000;

/** What the app's file pane does in a guest. It never starts a desktop. */
export class FileBrowser {
  private readonly sessions = new Map<string, Promise<BrowsingSession>>();
  private readonly local: LocalFileSystem;

  constructor(
    private readonly links: SshConnector,
    private readonly desktops: Pick<LegacyDesktops, "get">,
    private readonly environment: Environment,
  ) {
    this.local = new LocalFileSystem(environment.platform);
  }

  list(desktopId: string, typedPath: string, ctx: OperationContext): Promise<FolderListing> {
    return this.use(desktopId, ctx, async ({ fileSystem }) => {
      const path = await fileSystem.absolute(guestPath(typedPath));
      const entries = (await fileSystem.list(path)).filter(({ name }) => fileSystem.acceptsName(name));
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

  makeFolder(desktopId: string, path: string, ctx: OperationContext): Promise<void> {
    return this.use(desktopId, ctx, ({ fileSystem }) => makeFolders(fileSystem, path));
  }

  /** Never overwrites. */
  rename(desktopId: string, from: string, to: string, ctx: OperationContext): Promise<void> {
    return this.use(desktopId, ctx, ({ fileSystem }) => fileSystem.rename(from, to));
  }

  /** A folder goes with its contents. A link goes alone. */
  remove(desktopId: string, path: string, ctx: OperationContext): Promise<void> {
    return this.use(desktopId, ctx, async ({ fileSystem }) => {
      const isFolder = !(await fileSystem.isLink(path)) && (await fileSystem.stat(path))?.kind === "folder";
      await (isFolder ? removeTree(fileSystem, path, ctx.signal) : fileSystem.remove(path));
    });
  }

  /** Writes a stream to a file, and makes the folders above it. The file appears whole or not at all. */
  upload(desktopId: string, input: UploadInput, ctx: OperationContext): Promise<void> {
    return this.use(desktopId, ctx, (session) => session.upload(input, ctx.signal));
  }

  /** Where a download goes: into `folder`, else the user's downloads, under a name that nothing there has. */
  async placeFor(path: string, folder = join(this.environment.home, "Downloads")): Promise<string> {
    const wanted = path.slice(path.lastIndexOf("/") + 1);
    if (!this.local.acceptsName(wanted)) throw new IsardError("ssh-name-unsafe", { path, count: 1 });
    const { name, ext } = parse(wanted);
    let place = join(folder, wanted);
    for (let number = 2; await pathExists(place); number++) place = join(folder, `${name} (${number})${ext}`);
    return place;
  }

  download(desktopId: string, path: string, destination: string, ctx: OperationContext): Promise<void> {
    return this.use(desktopId, ctx, async ({ fileSystem, connection }) => {
      await makeFolders(this.local, this.local.parent(destination));
      const request = {
        from: fileSystem,
        sources: [path],
        to: this.local,
        destination,
        intoFolder: false,
        recursive: true,
      };
      const { skipped } = await copyTree(request, msg("ssh-downloading", { name: connection.name }), ctx);
      if (skipped[0]) ctx.prompter?.notify(msg("ssh-skipped", { count: skipped.length, path: skipped[0] }));
    });
  }

  /** A guest that has stopped answering must not hold up a sign-out. */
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
    return (await session).use(task);
  }

  /** Without the caller's signal: other calls wait for the same connection. */
  private async connect(desktopId: string, { prompter }: OperationContext): Promise<BrowsingSession> {
    const desktop = await this.desktops.get(desktopId);
    const { connection, opened } = await this.links.connect(desktop, { prompter, start: false }, SftpFileSystem.open);
    return new BrowsingSession(connection, opened);
  }
}

async function removeTree(fileSystem: SftpFileSystem, folder: string, signal?: AbortSignal): Promise<void> {
  const entries = (await fileSystem.list(folder)).filter(({ name }) => fileSystem.acceptsName(name));
  const pathsOf = (isFolder: boolean): string[] =>
    entries.filter(({ kind }) => (kind === "folder") === isFolder).map(({ name }) => fileSystem.join(folder, name));
  await forEachConcurrently(REQUESTS_AT_ONCE, pathsOf(false), (path) => fileSystem.remove(path), signal);
  await forEachConcurrently(1, pathsOf(true), (path) => removeTree(fileSystem, path, signal), signal);
  await fileSystem.removeFolder(folder);
}
