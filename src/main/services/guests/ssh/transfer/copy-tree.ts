import { setMaxListeners } from "node:events";
import { type IsardError, toIsardError } from "../../../../../common/errors";
import type { Message } from "../../../../../common/messages/message";
import { abortable } from "../../../../system/concurrency";
import type { OperationContext } from "../../../operations/operation-context";
import { copyFile, type ExistingFilePolicy } from "./copy-file";
import { Destination, type DestinationOptions } from "./destination";
import { LeftOutError, toLeftOutError } from "./left-out";
import { type CopyPlan, type PlanEntry, pathOf } from "./plan";
import { CHUNK_BYTES } from "./read-file";
import type { CopyReport, LeftOutReason } from "./report";
import { TransferBudget } from "./transfer-budget";

export interface CopyRequest extends DestinationOptions {
  plan: CopyPlan;
  /** The default is `overwrite`. */
  existing?: ExistingFilePolicy;
  /** The bytes that may still be copied, which copies may share. Small files go first. What does not fit is left out. */
  sizeLimit?: { bytesLeft: number };
  /** The budget that this copy shares with those of the other guests. */
  budget?: TransferBudget;
  /** Fills the report's `copied`. */
  listFiles?: boolean;
  /** Gives each file the modification time of its source. */
  keepTimes?: boolean;
}

/** How long a cancelled copy waits for the removal of its partial files. A guest may have stopped answering. */
const CLEAN_UP_MS = 3000;

/**
 * Copies a plan, and goes on past an entry that fails. It throws only if the destination cannot be used. After a cancel
 * or a lost connection it still returns its report, with `error`.
 */
export async function copyTree(request: CopyRequest, step: Message, ctx: OperationContext): Promise<CopyReport> {
  const destination = await abortable(Destination.open(request.plan, request), ctx.signal);
  // The copy has a signal of its own, since each file in progress listens to it.
  const [cancel, giveUp] = [new AbortController(), new AbortController()];
  setMaxListeners(0, cancel.signal);
  let timer: NodeJS.Timeout | undefined;
  const onAbort = (): void => {
    cancel.abort(ctx.signal?.reason);
    timer = setTimeout(() => giveUp.abort(ctx.signal?.reason), CLEAN_UP_MS);
  };
  if (ctx.signal?.aborted) onAbort();
  ctx.signal?.addEventListener("abort", onAbort, { once: true });
  const copy = new TreeCopy(request, destination, cancel.signal, (amount) => ctx.progress?.({ step, amount }));
  try {
    await abortable(copy.run(), giveUp.signal);
    return copy.toReport();
  } catch (error) {
    return copy.toReport(toIsardError(error));
  } finally {
    clearTimeout(timer);
    ctx.signal?.removeEventListener("abort", onAbort);
  }
}

class TreeCopy {
  private readonly report: CopyReport;
  /** Marks, by their index in the plan, the files that the report accounts for. */
  private readonly isReported: Uint8Array;
  private readonly failedFolders = new Set<string>();
  private readonly budget: TransferBudget;
  private readonly totalBytes: number;
  private doneBytes = 0;

  constructor(
    private readonly request: CopyRequest,
    private readonly destination: Destination,
    private readonly signal: AbortSignal,
    private readonly onProgress: (amount: { done: number; total: number; unit: "bytes" }) => void,
  ) {
    const { files, leftOut, missing } = request.plan;
    const lists = { copied: [], leftOut: [...leftOut], renamed: [], kept: [], backups: [], missing };
    this.report = { files: 0, bytes: 0, unchanged: 0, ...lists };
    this.budget = request.budget ?? new TransferBudget();
    this.isReported = new Uint8Array(files.length);
    this.totalBytes = files.reduce((sum, { size }) => sum + size, 0);
  }

  async run(): Promise<void> {
    const { budget, signal } = this;
    this.addProgress(0);
    const copyOne = async ([index, file]: [number, PlanEntry]): Promise<void> => {
      if (!this.failedFolders.has(file.folder)) await this.copyFile(file);
      this.isReported[index] = 1;
    };
    await budget.run(async () => {
      for (const level of this.request.plan.folders) {
        await budget.forEach("smallFiles", level, (folder) => this.makeFolder(folder), signal);
      }
      await budget.forEach("smallFiles", this.files("small"), copyOne, signal);
      await budget.forEach("largeFiles", this.files("large"), copyOne, signal);
    });
    await this.destination.finish();
  }

  toReport(error?: IsardError): CopyReport {
    const { report, destination } = this;
    const { files, interrupted } = this.request.plan;
    const leftOut = [...report.leftOut];
    for (const [index, file] of files.entries()) {
      if (this.isReported[index]) continue;
      interrupted[index] ??= this.toLeftOut(file, "interrupted");
      leftOut.push(interrupted[index]);
    }
    const finalPath = (path: string): string => destination.finalPath(path);
    return {
      ...report,
      copied: report.copied.map((file) => ({ ...file, path: finalPath(file.path) })),
      leftOut,
      renamed: destination.renamed(),
      error,
    };
  }

  private *files(which: "small" | "large"): Generator<[number, PlanEntry]> {
    for (const [index, file] of this.request.plan.files.entries()) {
      if (file.size <= CHUNK_BYTES === (which === "small")) yield [index, file];
    }
  }

  private async makeFolder(folder: PlanEntry): Promise<void> {
    try {
      if (!this.failedFolders.has(folder.folder)) return await this.destination.makeFolder(folder);
    } catch (error) {
      this.leaveOut(folder, error);
    }
    this.failedFolders.add(pathOf(folder));
  }

  private async copyFile(entry: PlanEntry): Promise<void> {
    const { report, request, budget, signal } = this;
    const { plan, to, existing = "overwrite", keepTimes, listFiles, sizeLimit } = request;
    const { path, target, isInNewFolder, isTyped } = this.destination.placeOf(entry);
    let reserved = 0;
    let done = 0;
    const reserve = (bytes: number): void => {
      if (!sizeLimit) return;
      if (bytes > reserved && bytes - reserved > sizeLimit.bytesLeft) throw new LeftOutError("size-limit");
      sizeLimit.bytesLeft -= bytes - reserved;
      reserved = bytes;
    };
    const onBytes = (bytes: number): void => {
      // A second attempt does not count again.
      const added = Math.min(bytes, entry.size - done);
      done += added;
      this.addProgress(added);
    };
    const onBackup = (backup: string): void =>
      void report.backups.push({ path, to: path.replace(/[^/]*$/, () => to.nameOf(backup)) });
    try {
      const result = await copyFile({
        from: plan.from,
        entry,
        to,
        target,
        isInNewFolder,
        // A guest chooses the names in a download, and must not reach through a symlink on this computer.
        followsLink: to.isGuest || isTyped,
        existing,
        keepTimes,
        wantsSha256: listFiles,
        reserve,
        onBytes,
        onBackup,
        budget,
        signal,
      });
      if (result === "kept") report.kept.push(path);
      else if (result === "unchanged") report.unchanged++;
      else {
        const { size, modifiedAt, sha256 } = result;
        report.files++;
        report.bytes += size;
        if (sha256) report.copied.push({ path, size, modifiedAt, sha256 });
      }
    } catch (error) {
      reserve(0);
      this.leaveOut(entry, error);
    }
    if (done < entry.size) this.addProgress(entry.size - done);
  }

  private addProgress(bytes: number): void {
    this.doneBytes += bytes;
    this.onProgress({ done: this.doneBytes, total: this.totalBytes, unit: "bytes" });
  }

  private leaveOut(entry: PlanEntry, failure: unknown): void {
    this.signal.throwIfAborted();
    const { reason, error } = toLeftOutError(failure, "unwritable");
    this.report.leftOut.push({ ...this.toLeftOut(entry, reason), error });
  }

  private toLeftOut(entry: PlanEntry, reason: LeftOutReason): CopyReport["leftOut"][number] {
    return { path: pathOf(entry) || ".", source: this.request.plan.from.describe(entry.source), reason };
  }
}
