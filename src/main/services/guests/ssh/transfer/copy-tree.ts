import { IsardError } from "../../../../../common/errors";
import type { Message } from "../../../../../common/messages/message";
import { inLanes } from "../../../../system/concurrency";
import type { OperationContext } from "../../../operations/operation-context";
import type { OpenFile } from "./file-system";
import { PartialFile } from "./partial-file";
import { type CopyRequest, type Item, planCopy } from "./plan";

export interface CopyResult {
  files: number;
  bytes: number;
  /** Links to folders, broken links, devices and sockets. */
  skipped: string[];
}

/** The most that OpenSSH's SFTP server takes in one request. */
export const CHUNK_BYTES = 255 * 1024;
// Requests in flight hide the round trips, and bound the memory: about 8 MB for a copy of any size.
const SMALL_FILE_LANES = 32;
const LARGE_FILE_LANES = 2;
const CHUNK_LANES = 16;

export async function copy(
  request: CopyRequest,
  step: Message,
  { signal, progress }: OperationContext,
): Promise<CopyResult> {
  const { folders, files, skipped, refused } = await planCopy(request, signal);
  const total = files.reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  const advance = (bytes: number): void => {
    done += bytes;
    progress?.({ step, amount: { done, total: Math.max(total, done), unit: "bytes" } });
  };
  const copyOne = (file: Item): Promise<void> => copyFile(request, file, advance, signal);

  advance(0);
  for (const level of folders) await inLanes(SMALL_FILE_LANES, level, (folder) => placeFolder(request, folder), signal);
  await inLanes(SMALL_FILE_LANES, files.filter(isSmall), copyOne, signal);
  await inLanes(
    LARGE_FILE_LANES,
    files.filter((file) => !isSmall(file)),
    copyOne,
    signal,
  );
  if (refused[0]) throw new IsardError("ssh-name-unsafe", { path: refused[0], count: refused.length });
  return { files: files.length, bytes: done, skipped };
}

function isSmall({ size }: Item): boolean {
  return size <= CHUNK_BYTES;
}

async function placeFolder({ to, destination }: CopyRequest, { target, mode }: Item): Promise<void> {
  const path = to.describe(target);
  // A name from the other side must not lead out through a link that was already here.
  if (target !== destination && (await to.isLink(target))) throw new IsardError("ssh-link-in-the-way", { path });
  const existing = await to.stat(target);
  if (!existing) await to.makeFolder(target, mode | 0o700);
  else if (existing.kind !== "folder") throw new IsardError("ssh-not-a-folder", { path });
}

async function copyFile(
  { from, to }: CopyRequest,
  item: Item,
  advance: (bytes: number) => void,
  signal?: AbortSignal,
): Promise<void> {
  const source = await from.open(item.source);
  let draft: PartialFile | undefined;
  try {
    const target = await PartialFile.begin(to, item.target, item.mode | 0o600);
    draft = target;
    const buffers: Buffer[] = [];
    const copyChunk = async (position: number, lane: number): Promise<void> => {
      // Files under /proc claim a size of zero, and have content.
      const wanted = Math.min(CHUNK_BYTES, item.size - position) || CHUNK_BYTES;
      buffers[lane] ??= Buffer.allocUnsafe(wanted);
      const bytes = await fill(source, buffers[lane].subarray(0, wanted), position);
      if (bytes.length < wanted && !isSmall(item)) {
        throw new IsardError("ssh-file-changed", { path: from.describe(item.source) });
      }
      await target.write(bytes, position);
      advance(bytes.length);
    };
    await inLanes(isSmall(item) ? 1 : CHUNK_LANES, positions(item.size), copyChunk, signal);
    await target.commit();
  } catch (error) {
    await draft?.discard();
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
