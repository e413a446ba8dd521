import { IsardError, isIsardError } from "../../../../common/errors";
import { makeFolders } from "../ssh/transfer/file-system";
import { isAbandoned, isPartialName } from "../ssh/transfer/partial-file";
import { deleteExtras, isProtected } from "./delete-extras";
import { emptyGuestTree, type GuestTree } from "./guest-folder";
import type { LocalTree } from "./local-tree";
import { SyncPass, type SyncPassOptions } from "./pass";
import { ancestorsOf } from "./paths";
import type { SyncPassResult } from "./report";
import { sendChanges } from "./send-changes";

export interface RunPassOptions extends SyncPassOptions {
  /** Whether what the local folder lacks is removed from the guest. */
  deletes: boolean;
}

/** Makes the guest's whole folder equal to the local one. */
export async function syncTree(options: RunPassOptions, local: LocalTree): Promise<SyncPassResult> {
  const { folder, state, deletes, dryRun, signal } = options;
  const startedAt = Date.now();
  const enters = (path: string): boolean =>
    local.folders.has(path) || (deletes && !isProtected(local, state, path, true));
  const guest = await folder.list(enters, signal).catch(async (error: unknown) => {
    if (!isIsardError(error, "file-missing")) throw error;
    if (!dryRun) await makeFolders(folder.fileSystem, folder.root);
    return { ...emptyGuestTree(), listed: new Set([""]) };
  });

  const sourceId = local.folders.get("")?.id ?? "";
  const isEmpty = local.files.size === 0 && local.folders.size === 1;
  // An empty folder that is not the one last synced is most likely a disk that is not mounted, or a mistyped name.
  if (deletes && isEmpty && sourceId !== state.sourceId && guest.entries.size > 0)
    throw new IsardError("sync-source-empty", { path: local.source.root, destination: folder.describe("") });
  state.sourceId = sourceId;

  for (const path of state.paths()) if (isKnownMissing(guest, path)) state.delete(path);
  return run(new SyncPass(options, local, guest, startedAt), deletes);
}

/**
 * Syncs only some files of a tree that was synced before. It returns undefined, with nothing done, if folders have
 * changed on either side.
 */
export async function syncFiles(
  options: RunPassOptions,
  tree: LocalTree,
  paths: string[],
): Promise<SyncPassResult | undefined> {
  const { folder, state, deletes } = options;
  const startedAt = Date.now();
  // A symlink's file changes with its target, for which there is no event under the link's name.
  const local = tree.rescan(new Set([...paths, ...tree.links]));
  if (!local) return undefined;
  const changed = [...local.files].filter(([path, { stamp }]) => stamp === null || stamp !== state.get(path)?.stamp);
  const changedPaths = new Set(changed.map(([path]) => path));
  const deleted = deletes ? paths.filter((path) => !local.files.has(path) && state.get(path)) : [];
  for (const path of local.files.keys()) if (!changedPaths.has(path)) local.files.delete(path);
  const wanted = [...changedPaths, ...deleted];
  const guest = wanted.length > 0 ? await folder.lookUp(wanted) : emptyGuestTree();
  return guest && run(new SyncPass(options, local, guest, startedAt), deletes);
}

async function run(pass: SyncPass, deletes: boolean): Promise<SyncPassResult> {
  await pass.budget.run(async () => {
    if (!pass.options.dryRun) await removeAbandonedFiles(pass);
    // Deleting comes first. It frees the names and the space, and lets a rename that changes only the case through.
    if (deletes) await deleteExtras(pass);
    await sendChanges(pass);
  });
  return pass.result;
}

/** Removes the partial files that a cut or killed copy left. No other sync of this folder runs, because of the lock. */
async function removeAbandonedFiles(pass: SyncPass): Promise<void> {
  const { folder } = pass.options;
  const { entries } = pass.guest;
  const abandoned: string[] = [];
  entries.forEach((entry, path) => {
    if (isPartialName(entry.name) && isAbandoned(entry, folder.partialPrefix)) abandoned.push(path);
  });
  await pass.forEach(abandoned, async (path) => {
    if (await pass.attempt(path, () => folder.fileSystem.remove(folder.pathOf(path)))) entries.delete(path);
  });
}

/** Whether the guest has nothing at a path. It is false for a path inside a folder that was not listed. */
function isKnownMissing({ entries, listed }: GuestTree, path: string): boolean {
  if (entries.has(path)) return false;
  const nearest = [...ancestorsOf(path)].find((folder) => entries.has(folder));
  return nearest === undefined || listed.has(nearest) || entries.get(nearest)?.kind !== "folder";
}
