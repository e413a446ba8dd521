import { mkdir, open, readdir, rm } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { IsardError, isIsardError, systemCode } from "../../../common/errors";
import { fileError, pathExists, renameWithRetries } from "../../system/files";

/**
 * Replaces a program whole or not at all, even while it runs.
 * `prepare` writes the new one to `tempFile`, in a folder on the same disk that it may also use for other files.
 */
export async function replaceExecutable(
  path: string,
  prepare: (tempFile: string) => Promise<void>,
  { platform, signal }: { platform: NodeJS.Platform; signal?: AbortSignal },
): Promise<void> {
  const folder = dirname(path);
  const tempDir = join(folder, ".isard-update");
  const tempFile = join(tempDir, basename(path));
  const clear = (): Promise<void> => rm(tempDir, { recursive: true, force: true, maxRetries: 5 });
  try {
    const release = await (await import("../../system/lock")).acquireLock(`${tempDir}.lock`, signal);
    try {
      // The folder is emptied first, since a killed update leaves its files there.
      await clear();
      await mkdir(tempDir, { mode: 0o700 });
      await prepare(tempFile);
      await flush(tempFile);
      signal?.throwIfAborted();
      if (platform === "win32") await replaceOnWindows(path, tempFile);
      else await renameWithRetries(tempFile, path);
    } finally {
      await clear().finally(release);
    }
  } catch (error) {
    if (signal?.aborted || isIsardError(error) || !systemCode(error)) throw error;
    const described = fileError(error, path);
    throw described.code === "file-denied" ? new IsardError("update-folder-denied", { folder }) : described;
  }
}

/** Deletes the programs that earlier updates on Windows set aside, unless they still run. */
export async function deleteOldExecutables(path: string): Promise<void> {
  const prefix = `${basename(path)}.old`;
  for (const name of await readdir(dirname(path))) {
    if (!name.startsWith(prefix) || !/^(-\d+)?$/.test(name.slice(prefix.length))) continue;
    // One that still runs cannot be deleted. A later run deletes it.
    await rm(join(dirname(path), name)).catch(() => {});
  }
}

/** Flushes a file to the disk. Otherwise a power cut just after the rename could leave an empty program. */
async function flush(path: string): Promise<void> {
  const file = await open(path, "r+");
  await file.sync().finally(() => file.close());
}

/** Renames the old program first, since Windows lets a running program be renamed, but not replaced or deleted. */
async function replaceOnWindows(path: string, tempFile: string): Promise<void> {
  await deleteOldExecutables(path);
  const old = (await pathExists(`${path}.old`)) ? `${path}.old-${Date.now()}` : `${path}.old`;
  await renameWithRetries(path, old);
  try {
    await renameWithRetries(tempFile, path);
  } catch (error) {
    await renameWithRetries(old, path);
    throw error;
  }
}
