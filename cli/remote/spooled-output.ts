import { randomUUID } from "node:crypto";
import { type FileHandle, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Writable } from "node:stream";
import { IsardError, reasonOf, systemCode } from "../../src/common/errors";
import { MAX_EXEC_OUTPUT_BYTES } from "../../src/common/limits";

/** How much stays in memory. Most commands print less, and so need no file. */
const MEMORY_BYTES = 65_536;
const READ_BYTES = 16_384;

/** Keeps a guest's output in a temporary file, up to the limit, so that a class's output need not fit in memory. */
export class SpooledOutput extends Writable {
  truncated = false;
  /** Why the temporary file could not be written. The output is then truncated. */
  failure: IsardError | undefined;
  private size = 0;
  private readonly chunks: Buffer[] = [];
  private file: FileHandle | undefined;

  /** Reads the output as text, piece by piece, and frees it. */
  async *text(): AsyncGenerator<string> {
    yield* this.file?.createReadStream({ start: 0, encoding: "utf8", highWaterMark: READ_BYTES }) ?? [
      Buffer.concat(this.chunks).toString(),
    ];
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    const kept = chunk.subarray(0, this.failure ? 0 : MAX_EXEC_OUTPUT_BYTES - this.size);
    this.truncated ||= kept.length < chunk.length;
    if (kept.length === 0) return void done();
    this.size += kept.length;
    this.chunks.push(kept);
    if (this.size <= MEMORY_BYTES) return void done();
    this.writeChunks()
      .catch((error: unknown) => {
        this.truncated = true;
        this.failure = new IsardError("file-failed", { path: tmpdir(), reason: systemCode(error) ?? reasonOf(error) });
      })
      .finally(done);
  }

  private async writeChunks(): Promise<void> {
    this.file ??= await openUnnamedFile();
    for (const chunk of this.chunks.splice(0)) await this.file.appendFile(chunk);
  }
}

/** Opens a temporary file and removes its name, so that nothing is left behind however the process ends. */
async function openUnnamedFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `isard-output-${randomUUID()}`);
  const file = await open(path, "wx+", 0o600);
  await rm(path);
  return file;
}
