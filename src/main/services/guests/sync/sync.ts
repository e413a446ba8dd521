import { createHash } from "node:crypto";
import { setMaxListeners } from "node:events";
import { posix } from "node:path";
import { IsardError } from "../../../../common/errors";
import { msg } from "../../../../common/messages/message";
import { userPath } from "../../../system/environment";
import { isInside } from "../../../system/files";
import type { DesktopRef } from "../../desktops/finder";
import type { OperationContext } from "../../operations/operation-context";
import type { GuestsDeps } from "../deps";
import type { SshOptions } from "../ssh/bastion/prepare-access";
import { withTypedPaths } from "../ssh/transfer/exclude";
import { LocalFileSystem } from "../ssh/transfer/local-file-system";
import { guestPath, type SftpFileSystem } from "../ssh/transfer/sftp-file-system";
import { findSpelling } from "../ssh/transfer/typed-paths";
import { GuestFolder } from "./guest-folder";
import type { LocalChanges } from "./local-changes";
import { LocalTree, type SyncSource } from "./local-tree";
import { type SyncReport, toSyncReport } from "./report";
import { type RunPassOptions, syncTree } from "./run-pass";
import { SyncState, syncStateFormat } from "./state";
import { SyncConnection } from "./sync-connection";

/** Paths are as typed. Unless `start` says otherwise, a stopped desktop is started only for a single real sync. */
export interface SyncInput extends Partial<Pick<SshOptions, "start" | "identity" | "timeoutSeconds">> {
  desktop: DesktopRef;
  /** The local folder. */
  source: string;
  /** The guest's folder, from the guest user's home. It is created if it is missing. */
  destination: string;
  /** Patterns of what to leave out, besides `.git` and what the `.gitignore` files say. */
  exclude?: readonly string[];
  /** Removes from the guest what the local folder lacks. */
  delete?: boolean;
  /** Reports what would be done, and changes nothing. */
  dryRun?: boolean;
  /** Goes on syncing until it is cancelled. */
  watch?: boolean;
  /** Under `watch`, receives the report of the first pass, and of each later one that did something. */
  onReport?(report: SyncReport): void;
}

/** How long a sync waits for another sync of the same folder. One that takes longer is most likely a watch. */
const LOCK_WAIT_SECONDS = 10;

/** Makes a folder in a guest equal to a local one. What was changed or made in the guest is kept as a backup. */
export async function sync(deps: GuestsDeps, input: SyncInput, ctx: OperationContext): Promise<SyncReport> {
  const { dryRun = false, watch = false, delete: deletes = false, identity, timeoutSeconds } = input;
  const { start = !dryRun && !watch } = input;
  const source = await findSource(deps, input);
  // The sync has a signal of its own, since each file in progress listens to it.
  const ended = new AbortController();
  const { signal } = ended;
  setMaxListeners(0, signal);
  const onAbort = (): void => ended.abort(ctx.signal?.reason);
  ctx.signal?.throwIfAborted();
  ctx.signal?.addEventListener("abort", onAbort, { once: true });
  let connection: SyncConnection | undefined;
  let changes: LocalChanges | undefined;
  try {
    if (watch) changes = new (await import("./local-changes")).LocalChanges(source);
    const desktop = await deps.finder.one(input.desktop, { accept: deletes ? "exact" : "substring" }, ctx);
    // The local folder is read while the connection is made.
    const opening = SyncConnection.open(deps, desktop, { start, identity, timeoutSeconds }, { ...ctx, signal });
    opening.then(
      (late) => signal.aborted && late.close(),
      () => {},
    );
    const [tree, opened] = await Promise.all([
      changes ? changes.scan(signal) : LocalTree.scan(source, signal),
      opening.then((result) => (connection = result)),
    ]);

    const root = await findDestination(opened.fileSystem, guestPath(input.destination), deletes);
    const key = createHash("sha256").update(`${desktop.id} ${root}`).digest("hex").slice(0, 32);
    const folder = new GuestFolder(opened.fileSystem, root, key.slice(0, 6));
    const step = msg("sync-sending", { name: desktop.name });
    const run = async (): Promise<SyncReport> => {
      const state = await SyncState.load(deps.storedAccount.file(syncStateFormat(key)));
      const onProgress: RunPassOptions["onProgress"] = (amount) => dryRun || ctx.progress?.({ step, amount });
      const options = { folder, state, dryRun, deletes, signal, onProgress };
      try {
        if (!changes) return toSyncReport(await syncTree(options, tree), (path) => folder.describe(path));
        const { watchFolder } = await import("./watch");
        return await watchFolder({ ...options, connection: opened, changes, tree, onReport: input.onReport }, ctx);
      } finally {
        if (!dryRun) await state.save();
      }
    };
    if (dryRun) return await run();
    const busy = new IsardError("sync-already-running", { path: folder.describe("") });
    const seconds = Math.min(timeoutSeconds || LOCK_WAIT_SECONDS, LOCK_WAIT_SECONDS);
    const timer = setTimeout(() => ended.abort(busy), seconds * 1000);
    const runLocked = (): Promise<SyncReport> => {
      clearTimeout(timer);
      return run();
    };
    return await deps.storage.locked(`sync-${key}`, runLocked, signal).finally(() => clearTimeout(timer));
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    ctx.signal?.removeEventListener("abort", onAbort);
    connection?.close();
    ended.abort(new IsardError("cancelled"));
    await changes?.close();
  }
}

/** Checks the local folder, so that a mistyped one fails before a desktop is started. */
async function findSource({ environment, storage }: GuestsDeps, input: SyncInput): Promise<SyncSource> {
  const { platform } = environment;
  const local = new LocalFileSystem(platform);
  const path = await findSpelling(local, userPath(environment, input.source));
  const [found, root, settingsFolder, home] = await Promise.all([
    local.stat(path),
    local.realPath(path).catch(() => path),
    local.realPath(storage.folder).catch(() => storage.folder),
    local.realPath(environment.home).catch(() => environment.home),
  ]);
  if (!found) throw new IsardError("file-missing", { path });
  if (found.kind !== "folder") throw new IsardError("sync-not-a-folder", { path });
  // A new terminal opens in the home folder, where `isard sync .` would send the user's SSH keys and saved passwords.
  if (isInside(root, home)) throw new IsardError("sync-source-home", { path });
  const exclude = [".git", ...withTypedPaths(input.exclude ?? [], path, environment)];
  return { root, settingsFolder, platform, exclude };
}

/** Returns the real path of the guest's folder, so that every spelling of it has the same state and lock. */
async function findDestination(fileSystem: SftpFileSystem, typed: string, deletes: boolean): Promise<string> {
  const resolve = async (path: string): Promise<string> => {
    const [found, real] = await Promise.all([fileSystem.stat(path), fileSystem.realPath(path).catch(() => undefined)]);
    if (found && found.kind !== "folder") throw new IsardError("ssh-not-a-folder", { path: fileSystem.describe(path) });
    if (found || posix.dirname(path) === path) return real ?? fileSystem.realPath(path);
    return posix.join(await resolve(posix.dirname(path)), posix.basename(path));
  };
  const [root, home] = await Promise.all([findSpelling(fileSystem, typed).then(resolve), fileSystem.realPath(".")]);
  if (deletes && `${home}/`.startsWith(posix.join(root, "/")))
    throw new IsardError("sync-delete-home", { path: fileSystem.describe(root) });
  return root;
}
