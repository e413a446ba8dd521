import { type Message, msg } from "../../../../common/messages/message";
import type { OperationContext } from "../../operations/operation-context";
import { GuestFolder } from "./guest-folder";
import type { LocalChanges } from "./local-changes";
import type { LocalTree } from "./local-tree";
import { type SyncPassResult, type SyncReport, toSyncReport } from "./report";
import { type RunPassOptions, syncFiles, syncTree } from "./run-pass";
import { mayPass, type SyncConnection } from "./sync-connection";

export interface WatchOptions extends RunPassOptions {
  connection: SyncConnection;
  changes: LocalChanges;
  /** The first scan, which `changes` made. */
  tree: LocalTree;
  onReport?(report: SyncReport): void;
}

/** Syncs the tree, and then each batch of changes. It ends only by a cancel or by a failure that waiting cannot mend. */
export async function watchFolder(options: WatchOptions, ctx: OperationContext): Promise<never> {
  const { changes, state, signal } = options;
  const { name } = options.connection.desktop;
  let { connection, folder, tree } = options;
  let changeCount = 0;
  let lastWarnings: Message[] | undefined;

  const report = (result: SyncPassResult, isWholeTree: boolean): void => {
    const all = toSyncReport(result, (path) => folder.describe(path));
    // Each pass over the tree finds the same links and unreadable files, which are worth one warning.
    const isRepeated = ({ text }: Message): boolean => lastWarnings?.some((last) => last.text === text) === true;
    const warnings = all.warnings.filter((warning, index) => index < result.backups.length || !isRepeated(warning));
    const count = result.copied.length + result.deleted.length;
    if (!lastWarnings || count + warnings.length > 0) options.onReport?.({ ...all, warnings });
    if (isWholeTree) lastWarnings = all.warnings;
    changeCount += count;
    ctx.progress?.({ step: msg("sync-watching", { count: changeCount }) });
    // The next pass does not wait for the disk. A failure shows when the sync ends, which saves again.
    state.save().catch(() => {});
  };

  const followChanges = async (): Promise<never> => {
    const { ssh } = connection;
    const interrupted = new AbortController();
    const onAbort = (): void => interrupted.abort(signal.reason);
    signal.addEventListener("abort", onAbort);
    void ssh.ended.then(() => {
      signal.removeEventListener("abort", onAbort);
      interrupted.abort(ssh.lostError());
    });
    report(await syncTree({ ...options, folder }, tree), true);
    for (;;) {
      signal.throwIfAborted();
      const batch = await changes.next(interrupted.signal);
      if (batch === "tree") {
        tree = await changes.scan(signal);
        connection.expectAnswer();
        report(await syncTree({ ...options, folder }, tree), true);
        continue;
      }
      connection.expectAnswer();
      const result = await syncFiles(
        { ...options, folder, deletes: options.deletes && batch.hasDeletions },
        tree,
        batch.paths,
      );
      if (result) report(result, false);
      else changes.requestTree();
    }
  };

  try {
    for (;;) {
      await followChanges().catch((error: unknown) => {
        signal.throwIfAborted();
        if (!mayPass(error)) throw error;
      });
      state.save().catch(() => {});
      ctx.prompter?.notify(msg("sync-lost", { name }));
      // No change is followed meanwhile, since the whole tree is compared afterwards.
      await changes.close();
      connection = await connection.reopen();
      folder = new GuestFolder(connection.fileSystem, folder.root, folder.partialPrefix);
      ctx.prompter?.notify(msg("sync-reconnected", { name }));
      tree = await changes.scan(signal);
    }
  } finally {
    connection.close();
  }
}
