import { IsardError } from "../../../../../common/errors";
import type { Message } from "../../../../../common/messages/message";
import { forEachConcurrently } from "../../../../system/concurrency";
import type { OperationContext } from "../../../operations/operation-context";
import type { OpenFile } from "./file-system";
import { PartialFile } from "./partial-file";
import { type CopyItem, type CopyRequest, planCopy } from "./plan";

export interface CopyTotals {
  files: number;
  bytes: number;
  /** The paths that were left out: symlinks to folders, broken symlinks, devices and sockets. */
  skipped: string[];
}

/** The size of one read or write, which is the most that OpenSSH's SFTP server takes in one request. */
const CHUNK_BYTES = 255 * 1024;
// How many files and chunks are copied at once. This hides the round trips, and takes about 8 MB for any copy.
const SMALL_FILES_AT_ONCE = 32;
const LARGE_FILES_AT_ONCE = 2;
const CHUNKS_AT_ONCE = 16;

export async function copyTree(
  request: CopyRequest,
  step: Message,
  { signal, progress }: OperationContext,
): Promise<CopyTotals> {
  const { folders, files, skipped, refused } = await planCopy(request, signal);
  const total = files.reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  const addProgress = (bytes: number): void => {
    done += bytes;
    progress?.({ step, amount: { done, total: Math.max(total, done), unit: "bytes" } });
  };
  const copyOne = (file: CopyItem): Promise<void> => copyFile(request, file, addProgress, signal);

  addProgress(0);
  for (const level of folders)
    await forEachConcurrently(SMALL_FILES_AT_ONCE, level, (folder) => createFolder(request, folder), signal);
  await forEachConcurrently(SMALL_FILES_AT_ONCE, files.filter(isSmall), copyOne, signal);
  await forEachConcurrently(
    LARGE_FILES_AT_ONCE,
    files.filter((file) => !isSmall(file)),
    copyOne,
    signal,
  );
  if (refused[0]) throw new IsardError("ssh-name-unsafe", { path: refused[0], count: refused.length });
  return { files: files.length, bytes: done, skipped };
}

function isSmall({ size }: CopyItem): boolean {
  return size <= CHUNK_BYTES;
}

async function createFolder({ to, destination }: CopyRequest, { target, mode }: CopyItem): Promise<void> {
  const path = to.describe(target);
  // A symlink at the target is refused, since the source's names could lead out of the destination through it.
  if (target !== destination && (await to.isLink(target))) throw new IsardError("ssh-link-in-the-way", { path });
  const existing = await to.stat(target);
  if (!existing) await to.makeFolder(target, mode | 0o700);
  else if (existing.kind !== "folder") throw new IsardError("ssh-not-a-folder", { path });
}

async function copyFile(
  { from, to }: CopyRequest,
  item: CopyItem,
  addProgress: (bytes: number) => void,
  signal?: AbortSignal,
): Promise<void> {
  const source = await from.open(item.source);
  let partialFile: PartialFile | undefined;
  try {
    const target = await PartialFile.begin(to, item.target, item.mode | 0o600);
    partialFile = target;
    const buffers: Buffer[] = [];
    const copyChunk = async (position: number, worker: number): Promise<void> => {
      // Files under /proc claim a size of zero, and have content.
      const wanted = Math.min(CHUNK_BYTES, item.size - position) || CHUNK_BYTES;
      buffers[worker] ??= Buffer.allocUnsafe(wanted);
      const bytes = await fill(source, buffers[worker].subarray(0, wanted), position);
      if (bytes.length < wanted && !isSmall(item)) {
        throw new IsardError("ssh-file-changed", { path: from.describe(item.source) });
      }
      await target.write(bytes, position);
      addProgress(bytes.length);
    };
    await forEachConcurrently(isSmall(item) ? 1 : CHUNKS_AT_ONCE, positions(item.size), copyChunk, signal);
    await target.commit();
  } catch (error) {
    await partialFile?.discard();
    throw error;
  } finally {
    await source.close().catch(() => {});
  }
}

function* positions(size: number): Generator<number> {
  for (let position = 0; position === 0 || position < size; position += CHUNK_BYTES) yield position;
}

/** Reads until `buffer` is full or the file ends, and returns the part that was filled. */
async function fill(file: OpenFile, buffer: Buffer, position: number): Promise<Buffer> {
  let length = 0;
  while (length < buffer.length) {
    const read = await file.read(buffer.subarray(length), position + length);
    if (read === 0) break;
    length += read;
  }
  return buffer.subarray(0, length);
}
