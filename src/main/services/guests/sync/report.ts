import { IsardError } from "../../../../common/errors";
import { type Message, msg } from "../../../../common/messages/message";
import { leftOutMessage } from "../ssh/transfer/left-out";
import { isLinkOrSpecial, type LeftOut } from "../ssh/transfer/report";

/** Something in the guest that was renamed, since replacing or deleting it would have lost work. */
export interface Backup {
  path: string;
  /** Its new path. A dry run has none. */
  to?: string;
  /** `differs` is a file that no sync is known to have sent, and `extra` has no local counterpart. */
  reason: "changed" | "differs" | "extra" | "in-the-way";
}

/** What one pass of a sync did. */
export interface SyncPassResult {
  /** The files that were sent, or whose mode was changed. */
  copied: string[];
  /** The files that are no longer at their path in the guest. Some may be among the backups. */
  deleted: string[];
  unchanged: number;
  backups: Backup[];
  leftOut: LeftOut[];
}

export interface SyncReport extends SyncPassResult {
  warnings: Message[];
  /** Why the folders are still not equal, if they are not. Links and special files do not count. */
  error?: IsardError;
}

/** Adds the texts to a result. `describe` formats a guest's path. */
export function toSyncReport(result: SyncPassResult, describe: (path: string) => string): SyncReport {
  const skipped = result.leftOut.filter(isLinkOrSpecial);
  const failures = result.leftOut.filter((entry) => !isLinkOrSpecial(entry));
  const backupMessage = ({ path, to, reason }: Backup): Message =>
    to === undefined
      ? msg("sync-would-keep", { path: describe(path) })
      : msg(`sync-kept-${reason}`, { path: describe(path), to: to.slice(to.lastIndexOf("/") + 1) });
  const warnings = [
    ...result.backups.map(backupMessage),
    ...failures.map(leftOutMessage),
    ...(skipped[0] ? [msg("ssh-skipped", { count: skipped.length, path: skipped[0].source })] : []),
  ];
  const error = failures[0] && new IsardError("sync-incomplete", { count: failures.length, path: failures[0].source });
  return { ...result, copied: result.copied.sort(), deleted: result.deleted.sort(), warnings, error };
}
