import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Environment } from "../../system/environment";
import { fileError } from "../../system/files";

const PREFIX = "isard-viewer-";
const ABANDONED_MS = 30 * 60_000;

/** Runs `task` with a temporary folder that only this user can read, then removes the folder. */
export async function withPrivateFolder<T>({ env }: Environment, task: (folder: string) => Promise<T>): Promise<T> {
  const root = env.XDG_RUNTIME_DIR || env.TMPDIR || tmpdir();
  let folder: string;
  try {
    folder = mkdtempSync(join(root, PREFIX));
  } catch (error) {
    throw fileError(error, root);
  }
  try {
    return await task(folder);
  } finally {
    // Also remove old folders, which remain after a crash, and on Windows when a viewer still has its log open.
    for (const name of readdirSync(root).filter((entry) => entry.startsWith(PREFIX))) {
      const path = join(root, name);
      try {
        if (path === folder || Date.now() - statSync(path).mtimeMs > ABANDONED_MS) rmSync(path, { recursive: true });
      } catch {
        // The folder belongs to another user, or is still in use.
      }
    }
  }
}
