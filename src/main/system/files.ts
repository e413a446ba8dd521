import { closeSync, fsyncSync, openSync, readSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { IsardError, isIsardError, reasonOf, systemCode } from "../../common/errors";
import { formatBytes } from "../../common/formats";

/** A failed file operation, in a person's terms. */
export function fileError(error: unknown, path: string): IsardError {
  if (isIsardError(error)) return error;
  const code = systemCode(error);
  if (code === "ENOENT" || code === "ENOTDIR") return new IsardError("file-missing", { path });
  if (code === "EISDIR") return new IsardError("file-is-folder", { path });
  if (code === "EACCES" || code === "EPERM" || code === "EROFS") return new IsardError("file-denied", { path });
  if (code === "ENOSPC" || code === "EDQUOT" || code === "EFBIG") return new IsardError("disk-full", { path });
  return new IsardError("file-failed", { path, reason: code ?? reasonOf(error) });
}

/** Reads a file that a person named. Counts as it reads, since pipes and devices state no size. */
export function readUserFile(path: string, maxBytes: number): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const chunks: Buffer[] = [];
    for (let size = 0; size <= maxBytes; ) {
      const chunk = Buffer.allocUnsafe(65_536);
      const length = readSync(descriptor, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      size += length;
    }
    throw new IsardError("file-too-large", { path, limit: formatBytes(maxBytes) });
  } catch (error) {
    throw fileError(error, path);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Replaces a file whole or not at all. Throws Node's own errors; see `fileError`. */
export function writeAtomically(
  path: string,
  content: string | Uint8Array,
  mode = 0o600,
  draft = `${path}.${process.pid}.tmp`,
): void {
  rmSync(draft, { force: true });
  const descriptor = openSync(draft, "wx", mode);
  try {
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renamePatiently(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** On Windows a virus scanner or a reader holds a file for a moment, and the rename fails meanwhile. */
export function renamePatiently(from: string, to: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      const held = process.platform === "win32" && ["EPERM", "EACCES", "EBUSY"].includes(systemCode(error) ?? "");
      if (!held || attempt === 20) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10 * attempt);
    }
  }
}
