import { abortable } from "../../../../system/concurrency";
import { sleep } from "../../../../system/time";
import type { FileStat, FileSystem, OpenFile } from "./file-system";
import { LeftOutError, toLeftOutError } from "./left-out";
import type { TransferBudget } from "./transfer-budget";

/** The size and time that tell one version of a file from the next. */
export type FileVersion = Pick<FileStat, "size" | "modifiedAt">;

/** Takes a file's bytes. Calls come in the order of the positions, and overlap. */
export type ChunkHandler = (bytes: Buffer, position: number) => unknown;

/** The size of one read or write, which is the most that OpenSSH's SFTP server takes in one request. */
export const CHUNK_BYTES = 255 * 1024;
/** Files under /proc claim a size of zero, and have content. This is the most that is read of one. */
const MAX_UNSIZED_BYTES = 64 * 1024 * 1024;
/** SFTP gives times in whole seconds. */
const TIME_STEP_MS = 1000;
const CLOCK_SKEW_MS = 5000;

/**
 * Reads one version of a file, and returns it. `begin` is called once that version is known, and before any bytes.
 * It throws a LeftOutError if the file cannot be read, or has changed meanwhile or since it was `listed`.
 */
export async function readVersion(
  { from, path, listed, budget }: { from: FileSystem; path: string; listed?: FileVersion; budget: TransferBudget },
  begin: (version: FileVersion) => Promise<ChunkHandler>,
  signal: AbortSignal,
): Promise<FileVersion> {
  const read = <T>(operation: Promise<T>): Promise<T> =>
    abortable(operation, signal).catch((error: unknown) => {
      throw toLeftOutError(error, "unreadable");
    });
  const opening = from.open(path);
  try {
    const file = await read(opening);
    const { size, modifiedAt } = listed && listed.size <= CHUNK_BYTES ? listed : await read(file.stat());
    const checkUnchanged = async (): Promise<void> => {
      const now = await read(file.stat());
      if (now.size !== size || now.modifiedAt !== modifiedAt) throw new LeftOutError("changing");
    };
    if (size <= CHUNK_BYTES) {
      const bytes = await read(readSmallFile(file, size));
      await checkUnchanged();
      const version = { size: bytes.length, modifiedAt };
      await (await begin(version))(bytes, 0);
      return version;
    }

    const onChunk = await begin({ size, modifiedAt });
    // A second save within the same second would leave the time as it is, so that second has to pass first.
    if (from.isGuest && Math.abs(Date.now() - Date.parse(modifiedAt)) < CLOCK_SKEW_MS)
      await sleep(TIME_STEP_MS, signal);
    const buffers: Buffer[] = [];
    let previous: Promise<unknown> = Promise.resolve();
    const readChunk = async (position: number, worker: number): Promise<void> => {
      buffers[worker] ??= Buffer.allocUnsafe(CHUNK_BYTES);
      const buffer = buffers[worker].subarray(0, Math.min(CHUNK_BYTES, size - position));
      const turn = Promise.all([read(fill(file, buffer, position)), previous]).then(([bytes]) => bytes);
      previous = turn;
      if ((await turn).length < buffer.length) throw new LeftOutError("changing");
      await onChunk(buffer, position);
    };
    await budget.forEach("chunks", positions(size), readChunk, signal);
    await checkUnchanged();
    return { size, modifiedAt };
  } finally {
    // This is not awaited, since nothing depends on it and it would cost a round trip.
    opening.then((file) => file.close()).catch(() => {});
  }
}

async function readSmallFile(file: OpenFile, size: number): Promise<Buffer> {
  if (size === 0) return readUnsizedFile(file);
  const bytes = await fill(file, Buffer.allocUnsafe(size), 0);
  if (bytes.length === size) return bytes;
  // Files under /sys are always shorter than they claim. A file that is being saved differs on a second read.
  if (bytes.length > 0 && bytes.equals(await fill(file, Buffer.allocUnsafe(size), 0))) return bytes;
  throw new LeftOutError("changing");
}

async function readUnsizedFile(file: OpenFile): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for (let length = 0; length <= MAX_UNSIZED_BYTES; ) {
    const wanted = length || 1024;
    const bytes = await fill(file, Buffer.allocUnsafe(wanted), length);
    chunks.push(bytes);
    length += bytes.length;
    if (bytes.length < wanted) return Buffer.concat(chunks);
  }
  throw new LeftOutError("changing");
}

function* positions(size: number): Generator<number> {
  for (let position = 0; position < size; position += CHUNK_BYTES) yield position;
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
