import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, readdirSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { IsardError, isIsardError, systemCode } from "../../../common/errors";
import { fileError, renamePatiently } from "../../system/files";

/**
 * Replaces a program whole or not at all, even while it runs.
 * `prepare` writes the new one to `draft`, in a folder on the same disk that it may also use for other files.
 */
export async function swapProgram(
  path: string,
  prepare: (draft: string) => Promise<void>,
  { platform, signal }: { platform: NodeJS.Platform; signal?: AbortSignal },
): Promise<void> {
  const folder = dirname(path);
  const tempDir = join(folder, ".isard-update");
  const draft = join(tempDir, basename(path));
  const clear = (): void => rmSync(tempDir, { recursive: true, force: true, maxRetries: 5 });
  try {
    const release = await (await import("../../system/lock")).acquireLock(`${tempDir}.lock`, signal);
    try {
      // An update that was killed left its files here.
      clear();
      mkdirSync(tempDir, { mode: 0o700 });
      await prepare(draft);
      flush(draft);
      signal?.throwIfAborted();
      if (platform === "win32") replaceBySteppingAside(path, draft);
      else renamePatiently(draft, path);
    } finally {
      clear();
      release();
    }
  } catch (error) {
    if (signal?.aborted || isIsardError(error) || !systemCode(error)) throw error;
    const described = fileError(error, path);
    throw described.code === "file-denied" ? new IsardError("update-folder-denied", { folder }) : described;
  }
}

/** Deletes the programs that earlier updates on Windows set aside, unless they still run. */
export function sweepOldPrograms(path: string): void {
  const prefix = `${basename(path)}.old`;
  for (const name of readdirSync(dirname(path))) {
    if (!name.startsWith(prefix) || !/^(-\d+)?$/.test(name.slice(prefix.length))) continue;
    try {
      rmSync(join(dirname(path), name));
    } catch {
      // A later run gets it.
    }
  }
}

/** Otherwise a power cut just after the rename could leave an empty program. */
function flush(path: string): void {
  const descriptor = openSync(path, "r+");
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Windows lets a running program be renamed, but not replaced or deleted. */
function replaceBySteppingAside(path: string, draft: string): void {
  sweepOldPrograms(path);
  const old = existsSync(`${path}.old`) ? `${path}.old-${Date.now()}` : `${path}.old`;
  renamePatiently(path, old);
  try {
    renamePatiently(draft, path);
  } catch (error) {
    renamePatiently(old, path);
    throw error;
  }
}
