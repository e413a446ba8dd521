import { isBackupName } from "../ssh/transfer/file-names";
import type { FolderEntry } from "../ssh/transfer/file-system";
import { isPartialName } from "../ssh/transfer/partial-file";
import type { LocalTree } from "./local-tree";
import type { SyncPass } from "./pass";
import { ancestorsOf, byDepth } from "./paths";
import type { SyncState } from "./state";

/** Whether `--delete` must leave a guest's entry alone: it is excluded, a backup, or could not be read locally. */
export function isProtected(local: LocalTree, state: SyncState, path: string, isFolder: boolean): boolean {
  if (local.leftOut.has(path) || local.rules.isExcluded(path, isFolder)) return true;
  if (!isBackupName(path)) return false;
  // The user may have synced something that has such a name.
  return isFolder ? ![...state.paths()].some((synced) => synced.startsWith(`${path}/`)) : !state.get(path);
}

/**
 * Removes the guest's entries that the local folder lacks. A file is deleted only if a sync put it there and nobody has
 * changed it. Any other becomes a backup, and so does a whole folder that was made in the guest.
 */
export async function deleteExtras(pass: SyncPass): Promise<void> {
  const { local, guest, result } = pass;
  const { folder, state, dryRun } = pass.options;
  const files = new Map<string, FolderEntry>();
  const folders = new Set<string>();
  /** The folders that cannot be removed or renamed, since something stays in them. */
  const staying = new Set<string>();
  const withSyncedFiles = new Set<string>();
  const keep = (path: string): void => {
    for (const ancestor of ancestorsOf(path)) staying.add(ancestor);
  };
  for (const [path, entry] of guest.entries) {
    const isFolder = entry.kind === "folder";
    if ((isFolder ? local.folders : local.files).has(path)) continue;
    if (isFolder ? !guest.listed.has(path) : isPartialName(entry.name) || isProtected(local, state, path, false))
      keep(path);
    else if (isFolder) folders.add(path);
    else files.set(path, entry);
    if (state.get(path)) for (const ancestor of ancestorsOf(path)) withSyncedFiles.add(ancestor);
  }

  const isMadeInGuest = (path: string): boolean =>
    folders.has(path) && !staying.has(path) && !withSyncedFiles.has(path);
  /** The files of each folder that becomes a backup as a whole. */
  const guestMade = new Map<string, string[]>();
  for (const path of files.keys()) {
    const top = [...ancestorsOf(path)].findLast(isMadeInGuest);
    if (top === undefined) continue;
    if (!guestMade.get(top)?.push(path)) guestMade.set(top, [path]);
    files.delete(path);
  }
  const forget = (path: string): void => {
    result.deleted.push(path);
    guest.entries.delete(path);
    state.delete(path);
  };

  await pass.forEach(guestMade, async ([path, inside]) => {
    keep(path);
    if (!(await pass.attempt(path, () => pass.backUp(path, "extra")))) return;
    guest.entries.delete(path);
    inside.forEach(forget);
  });
  await pass.forEach(files, async ([path, entry]) => {
    const remove = async (): Promise<void> => {
      const isSynced = pass.wasSynced(path, await pass.guestSha256(path, entry));
      if (!isSynced || !(dryRun || (await folder.isAsListed(path, entry)))) {
        keep(path);
        if (await folder.fileSystem.lstat(folder.pathOf(path)))
          await pass.backUp(path, state.get(path) ? "changed" : "extra");
      } else if (!dryRun) await folder.fileSystem.remove(folder.pathOf(path));
    };
    if (await pass.attempt(path, remove)) forget(path);
    else keep(path);
  });
  const isInBackup = (path: string): boolean => [path, ...ancestorsOf(path)].some((each) => guestMade.has(each));
  for (const level of byDepth(folders).reverse()) {
    await pass.forEach(level, async (path) => {
      if (staying.has(path) || isInBackup(path)) return;
      if (dryRun || (await pass.attempt(path, () => folder.fileSystem.removeFolder(folder.pathOf(path)))))
        guest.entries.delete(path);
      else keep(path);
    });
  }
}
