import { mkdtemp, readdir, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Environment } from "../../system/environment";
import { fileError } from "../../system/files";

const PREFIX = "isard-viewer-";
const ABANDONED_MS = 30 * 60_000;

/**
 * Runs `task` with a temporary folder that only this user can read, then removes the folder. With `keep`, the folder of
 * a task that succeeded stays until a later call finds it old.
 */
export async function withPrivateFolder<T>(
  { env }: Environment,
  { keep }: { keep?: boolean },
  task: (folder: string) => Promise<T>,
): Promise<T> {
  const root = env.XDG_RUNTIME_DIR || env.TMPDIR || tmpdir();
  let folder: string;
  try {
    folder = await mkdtemp(join(root, PREFIX));
  } catch (error) {
    throw fileError(error, root);
  }
  let isKept = false;
  try {
    const result = await task(folder);
    isKept = keep === true;
    return result;
  } finally {
    // Also remove old folders, which remain after a crash, and on Windows when a viewer still has its log open.
    for (const name of (await readdir(root)).filter((entry) => entry.startsWith(PREFIX))) {
      const path = join(root, name);
      try {
        if (path === folder ? !isKept : Date.now() - (await stat(path)).mtimeMs > ABANDONED_MS)
          await rm(path, { recursive: true });
      } catch {
        // The folder belongs to another user, or is still in use.
      }
    }
  }
}
