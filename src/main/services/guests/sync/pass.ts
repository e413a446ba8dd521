import type { FileStat } from "../ssh/transfer/file-system";
import { LeftOutError, toLeftOutError } from "../ssh/transfer/left-out";
import { TransferBudget } from "../ssh/transfer/transfer-budget";
import { type GuestFolder, type GuestTree, sha256Of } from "./guest-folder";
import type { LocalTree } from "./local-tree";
import type { Backup, SyncPassResult } from "./report";
import type { SyncState } from "./state";

export interface SyncPassOptions {
  folder: GuestFolder;
  state: SyncState;
  dryRun: boolean;
  signal: AbortSignal;
  onProgress(amount: { done: number; total: number; unit: "bytes" }): void;
}

/** One comparison of the two sides, or of some of their paths. It holds what the steps that change the guest share. */
export class SyncPass {
  readonly result: SyncPassResult;
  readonly budget = new TransferBudget();

  constructor(
    readonly options: SyncPassOptions,
    readonly local: LocalTree,
    readonly guest: GuestTree,
    /** A local time from before the guest's entries were read. */
    readonly startedAt: number,
  ) {
    const leftOut = [...local.leftOut.values(), ...guest.leftOut.values()];
    this.result = { copied: [], deleted: [], unchanged: 0, backups: [], leftOut };
  }

  /** Whether a guest's entry is, by its size and time alone, the version that a sync left there. */
  looksSynced(path: string, { kind, size, modifiedAt }: FileStat): boolean {
    const synced = this.options.state.get(path);
    return kind === "file" && synced?.size === size && synced.modifiedAt === modifiedAt;
  }

  /**
   * The SHA-256 of a guest's file, which is read only if its size and time leave a doubt. It is undefined for a file
   * that cannot be read, and for one whose size shows that it is neither the synced version nor the local one.
   */
  async guestSha256(path: string, listed: FileStat): Promise<string | undefined> {
    const { folder, state, signal } = this.options;
    const synced = state.get(path);
    if (this.looksSynced(path, listed) && !synced?.needsCheck) return synced?.sha256;
    const sizes = [synced?.size, this.local.files.get(path)?.size];
    if (listed.kind !== "file" || !(sizes.includes(listed.size) || synced?.previousSha256)) return undefined;
    try {
      return await sha256Of(
        { from: folder.fileSystem, path: folder.pathOf(path), listed, budget: this.budget },
        signal,
      );
    } catch (error) {
      if (error instanceof LeftOutError) return undefined;
      throw error;
    }
  }

  /** Whether a sync put this content at this path, so that replacing it loses no work. */
  wasSynced(path: string, sha256: string | undefined): boolean {
    const synced = this.options.state.get(path);
    return sha256 !== undefined && (sha256 === synced?.sha256 || sha256 === synced?.previousSha256);
  }

  async backUp(path: string, reason: Backup["reason"]): Promise<void> {
    const { folder, dryRun } = this.options;
    const to = dryRun ? undefined : await folder.backUp(path);
    this.result.backups.push({ path, to, reason });
  }

  /** Runs one entry's step, and returns whether it worked. A failure of that entry alone goes into the result. */
  async attempt(path: string, step: () => Promise<unknown>): Promise<boolean> {
    try {
      await step();
      return true;
    } catch (failure) {
      this.options.signal.throwIfAborted();
      const { reason, error } = toLeftOutError(failure, "unwritable");
      const source = reason === "unwritable" ? this.options.folder.describe(path) : this.local.pathOf(path);
      // A file that was deleted since the scan no longer belongs in the guest.
      if (reason !== "vanished") this.result.leftOut.push({ path, source, reason, error });
      return false;
    }
  }

  /** Runs a step for many entries at once, to hide the round trips. */
  forEach<Item>(items: Iterable<Item>, step: (item: Item) => Promise<void>): Promise<void> {
    return this.budget.forEach("smallFiles", items, step, this.options.signal);
  }
}
