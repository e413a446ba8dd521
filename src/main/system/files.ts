import { createReadStream } from "node:fs";
import { access, open, rename, rm } from "node:fs/promises";
import { isAbsolute, relative, sep } from "node:path";
import { IsardError, isIsardError, reasonOf, systemCode } from "../../common/errors";
import { formatBytes } from "../../common/formats";
import { sleep } from "./time";

/** Turns the error of a file operation into an IsardError that names the file. */
export function fileError(error: unknown, path: string): IsardError {
  if (isIsardError(error)) return error;
  const code = systemCode(error);
  if (code === "ENOENT" || code === "ENOTDIR") return new IsardError("file-missing", { path });
  if (code === "EISDIR") return new IsardError("file-is-folder", { path });
  if (isInUse(error)) return new IsardError("file-in-use", { path });
  if (code === "EACCES" || code === "EPERM" || code === "EROFS") return new IsardError("file-denied", { path });
  if (code === "ENOSPC" || code === "EDQUOT" || code === "EFBIG") return new IsardError("disk-full", { path });
  return new IsardError("file-failed", { path, reason: code ?? reasonOf(error) });
}

/** Whether Windows refused because a program has the file open. Opening it then gives EBUSY, and replacing it EPERM. */
function isInUse(error: unknown): boolean {
  if (process.platform !== "win32") return false;
  const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  return code === "EBUSY" || (syscall === "rename" && (code === "EPERM" || code === "EACCES"));
}

/** Whether a file or folder exists. False too when it cannot be reached. */
export function pathExists(path: string): Promise<boolean> {
  return access(path).then(
    () => true,
    () => false,
  );
}

/** A `catch` handler that gives undefined for a missing file, and throws any other error again. */
export function ignoreMissing(error: unknown): undefined {
  if (systemCode(error) !== "ENOENT") throw error;
}

/** Reads a file that the user named, up to `maxBytes`. It counts as it reads, since pipes and devices have no size. */
export async function readUserFile(path: string, maxBytes: number): Promise<Buffer> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > maxBytes) throw new IsardError("file-too-large", { path, limit: formatBytes(maxBytes) });
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw fileError(error, path);
  }
}

/** Replaces a file whole or not at all, by renaming a temporary file. Throws Node's own errors; see `fileError`. */
export async function writeAtomically(
  path: string,
  content: string | Uint8Array,
  mode = 0o600,
  tempPath = `${path}.${Math.random().toString(36).slice(2)}.tmp`,
): Promise<void> {
  await rm(tempPath, { force: true });
  const file = await open(tempPath, "wx", mode);
  try {
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await renameWithRetries(tempPath, path);
  } catch (error) {
    await rm(tempPath, { force: true });
    throw error;
  }
}

/** Renames a file. On Windows it retries for two seconds, since a virus scanner or a reader may have the file open. */
export async function renameWithRetries(from: string | Buffer, to: string | Buffer): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!isInUse(error) || attempt === 20) throw error;
      await sleep(10 * attempt);
    }
  }
}

/** Whether a local path is `folder` or lies under it. It compares the names only, and follows no symlink. */
export function isInside(folder: string, path: string): boolean {
  const fromFolder = relative(folder, path);
  return !isAbsolute(fromFolder) && fromFolder.split(sep)[0] !== "..";
}
