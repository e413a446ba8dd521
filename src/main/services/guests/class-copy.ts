import type { IsardError } from "../../../common/errors";
import type { Outcome } from "../../../common/outcomes";
import type { OperationContext } from "../operations/operation-context";
import type { GuestsDeps } from "./deps";
import { type RunOnGuestsInput, runOnGuests } from "./run-on-guests";
import type { GuestTarget, SelectedGuests } from "./select";
import { type CopyReport, isLinkOrSpecial, type LeftOut } from "./ssh/transfer/report";
import { SftpFileSystem } from "./ssh/transfer/sftp-file-system";

/** The input that handing out and collecting share. */
export interface ClassCopyInput extends RunOnGuestsInput {
  /** Files, folders or globs, as typed. */
  sources: readonly string[];
  exclude?: string[];
  /** How long to wait for each desktop to start, for its SSH server, and then for each answer. */
  timeoutSeconds?: number;
  /** Receives each student's result as it comes. */
  onResult?(result: ClassCopyResult): void;
}

/** `missing` is only for a collection: the guest was reached, and had no file to collect. */
export type ClassCopyStatus = "complete" | "partial" | "missing" | "unreachable";

/** What was handed out to, or collected from, one desktop. */
export interface ClassCopyResult {
  guest: GuestTarget;
  status: ClassCopyStatus;
  report: CopyReport;
  /** Why the guest was not reached, or why its copy ended early. */
  error?: IsardError;
  /** How long after the student's bell an exam was collected. It is 0 or absent when that was on time. */
  lateSeconds?: number;
}

interface ClassCopy {
  selected: SelectedGuests;
  input: Omit<ClassCopyInput, "guests">;
  /** The status of a copy that left nothing out. */
  statusWhenWhole(report: CopyReport): ClassCopyStatus;
  /** What an earlier try took from a guest. It stands if this try fails before it copies. */
  earlierReport?(guest: GuestTarget): CopyReport | undefined;
  copy(remote: SftpFileSystem, guest: GuestTarget, ctx: OperationContext): Promise<CopyReport>;
}

/** Opens each guest's files, runs `copy` on them, and gives each guest a status. It never rejects. */
export async function copyWithClass(
  { ssh }: GuestsDeps,
  { selected, input, statusWhenWhole, earlierReport, copy }: ClassCopy,
  ctx: OperationContext,
): Promise<ClassCopyResult[]> {
  const { timeoutSeconds } = input;
  const reached = new Set<GuestTarget>();
  const toResult = (outcome: Outcome<GuestTarget, CopyReport>): ClassCopyResult => {
    const guest = outcome.item;
    if (!outcome.ok) {
      const earlier = earlierReport?.(guest);
      const status = earlier || reached.has(guest) ? "partial" : "unreachable";
      return { guest, status, report: earlier ?? emptyReport(), error: outcome.error };
    }
    const report = outcome.value;
    const isWhole = !report.error && !report.leftOut.some(losesContent);
    return { guest, status: isWhole ? statusWhenWhole(report) : "partial", report, error: report.error };
  };
  const onOutcome = (outcome: Outcome<GuestTarget, CopyReport>): void => input.onResult?.(toResult(outcome));
  const outcomes = await runOnGuests(
    { ...selected, single: false },
    { ...input, onOutcome },
    ctx,
    async (guest, options, guestCtx) => {
      const { connection, opened } = await ssh.connect(guest, { ...options, timeoutSeconds }, guestCtx, (connection) =>
        SftpFileSystem.open(connection, timeoutSeconds),
      );
      reached.add(guest);
      return copy(opened, guest, guestCtx).finally(() => connection.close());
    },
  );
  return outcomes.map(toResult);
}

export function emptyReport(): CopyReport {
  return { files: 0, bytes: 0, unchanged: 0, copied: [], leftOut: [], renamed: [], kept: [], backups: [], missing: [] };
}

function losesContent(entry: LeftOut): boolean {
  return !isLinkOrSpecial(entry) || entry.reason === "outside-folder-link";
}
