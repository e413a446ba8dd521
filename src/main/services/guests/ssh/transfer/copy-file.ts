import { createHash } from "node:crypto";
import { sleep } from "../../../../system/time";
import { renameToBackup } from "./file-names";
import type { FileStat, FileSystem } from "./file-system";
import { LeftOutError } from "./left-out";
import { PartialFile, requireFile } from "./partial-file";
import type { PlanEntry } from "./plan";
import { type ChunkHandler, type FileVersion, readVersion } from "./read-file";
import type { TransferBudget } from "./transfer-budget";

/**
 * What happens to a file that the destination already has. `keep-different` keeps it too, but compares it and reports
 * only one that differs. `backup` replaces one that differs, and leaves the old version beside it.
 */
export type ExistingFilePolicy = "overwrite" | "keep" | "keep-different" | "backup";

export interface FileCopy {
  from: FileSystem;
  entry: PlanEntry;
  to: FileSystem;
  target: string;
  /** Whether this copy made the target's folder, so that no file can be in the way. */
  isInNewFolder: boolean;
  /** Whether a symlink at the target is written through. Otherwise it is replaced. */
  followsLink: boolean;
  existing: ExistingFilePolicy;
  keepTimes?: boolean;
  wantsSha256?: boolean;
  /** Called with the size of each version that is about to be written. It may throw. */
  reserve(bytes: number): void;
  onBytes(bytes: number): void;
  onBackup(path: string): void;
  budget: TransferBudget;
  signal: AbortSignal;
}

export type FileCopyResult = "kept" | "unchanged" | (FileVersion & { sha256?: string });

/** The pauses before each new attempt at a file that changed. They are uneven, so as not to keep time with an autosave. */
const RETRY_DELAYS_MS = [30, 130, 370, 710];

/** Copies one whole version of a file, and tries again if the file changes meanwhile. */
export function copyFile(copy: FileCopy): Promise<FileCopyResult> {
  return retryWhileChanging((attempt) => copyVersion(copy, attempt === 0 ? copy.entry : undefined), copy.signal);
}

/** Runs `read` again, a few times, while it fails because its file is being saved. */
export async function retryWhileChanging<T>(read: (attempt: number) => Promise<T>, signal: AbortSignal): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await read(attempt);
    } catch (error) {
      const reason = error instanceof LeftOutError ? error.reason : undefined;
      const delay = RETRY_DELAYS_MS[attempt];
      // Some editors save by moving the old file away, so a missing file gets a second look.
      if (!delay || !(reason === "changing" || (reason === "vanished" && attempt === 0))) throw error;
      await sleep(delay, signal);
    }
  }
}

async function copyVersion(copy: FileCopy, listed?: FileVersion): Promise<FileCopyResult> {
  const { from, entry, to, target, existing, budget, signal } = copy;
  const old = copy.isInNewFolder ? undefined : await to.lstat(target);
  if (old && existing !== "overwrite") {
    if (existing === "keep") return "kept";
    if (await hasSameContent(copy)) return "unchanged";
    if (existing === "keep-different") return "kept";
    requireFile(to, target, old);
  }

  const hash = copy.wantsSha256 ? createHash("sha256") : undefined;
  let partial: PartialFile | undefined;
  const begin = async ({ size }: FileVersion): Promise<ChunkHandler> => {
    copy.reserve(size);
    const file = await beginFile(copy, old);
    partial = file;
    return async (bytes, position) => {
      hash?.update(bytes);
      await file.write(bytes, position);
      copy.onBytes(bytes.length);
    };
  };
  try {
    const version = await readVersion({ from, path: entry.source, listed, budget }, begin, signal);
    await partial?.close(copy.keepTimes ? version.modifiedAt : undefined);
    if (old && existing === "backup") copy.onBackup(await renameToBackup(to, target));
    if (existing === "overwrite" || copy.isInNewFolder) await partial?.commit();
    else if (!(await partial?.commitIfFree())) {
      await partial?.discard();
      return "kept";
    }
    return { ...version, sha256: hash?.digest("hex") };
  } catch (error) {
    await partial?.discard();
    throw error;
  }
}

function beginFile({ to, target, entry, existing, followsLink }: FileCopy, old?: FileStat): Promise<PartialFile> {
  const mode = entry.mode | 0o400;
  const writesOver = old && existing === "overwrite" && (old.kind !== "link" || followsLink);
  return writesOver ? PartialFile.over(to, target, old, mode) : PartialFile.create(to, target, mode);
}

async function hasSameContent({ from, entry, to, target, budget, signal }: FileCopy): Promise<boolean> {
  const sha256 = async (fileSystem: FileSystem, path: string): Promise<string> => {
    const hash = createHash("sha256");
    await readVersion({ from: fileSystem, path, budget }, async () => (bytes) => hash.update(bytes), signal);
    return hash.digest("hex");
  };
  const old = await to.stat(target);
  if (old?.kind !== "file" || old.size !== entry.size) return false;
  // A target that cannot be read, or that is being edited, counts as different.
  const oldSha256 = await sha256(to, target).catch((error: unknown) => {
    if (!(error instanceof LeftOutError)) throw error;
  });
  return oldSha256 === (await sha256(from, entry.source));
}
