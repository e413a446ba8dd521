import { createHash } from "node:crypto";
import { retryWhileChanging } from "../ssh/transfer/copy-file";
import type { FileStat } from "../ssh/transfer/file-system";
import { toLeftOutError } from "../ssh/transfer/left-out";
import { LocalFileSystem } from "../ssh/transfer/local-file-system";
import type { PartialFile } from "../ssh/transfer/partial-file";
import { CHUNK_BYTES, type ChunkHandler, type FileVersion, readVersion } from "../ssh/transfer/read-file";
import { sha256Of } from "./guest-folder";
import type { LocalFile } from "./local-tree";
import type { SyncPass } from "./pass";
import { byDepth, parentOf } from "./paths";
import type { Backup } from "./report";
import type { SyncedFile } from "./state";

/** A local file that may differ from the guest's entry at its path, which is `old`. */
interface Change extends LocalFile {
  path: string;
  old?: FileStat;
}

/** SFTP gives times in whole seconds. */
const TIME_STEP_MS = 1000;
/** A pass that has only a few small files to send is over too soon to show its progress. */
const MIN_FILES_FOR_PROGRESS = 20;

/** Makes the missing folders in the guest, and sends the files that differ. */
export async function sendChanges(pass: SyncPass): Promise<void> {
  const { local, guest, result, budget } = pass;
  const { state, signal } = pass.options;
  const failedFolders = await makeMissingFolders(pass);
  const changes: Change[] = [];
  for (const [path, file] of local.files) {
    const old = guest.entries.get(path);
    const synced = state.get(path);
    const isSameHere = file.stamp !== null && file.stamp === synced?.stamp && file.size === synced.size;
    if (isSameHere && old && !synced.needsCheck && pass.looksSynced(path, old)) result.unchanged++;
    else if (!failedFolders.has(parentOf(path))) changes.push({ ...file, path, old });
  }

  const sender = new FileSender(pass, changes);
  const isSmall = ({ size }: Change): boolean => size <= CHUNK_BYTES;
  const sync = async (change: Change): Promise<void> =>
    void (await pass.attempt(change.path, () => sender.sync(change)));
  await pass.forEach(changes.filter(isSmall), sync);
  await budget.forEach(
    "largeFiles",
    changes.filter((change) => !isSmall(change)),
    sync,
    signal,
  );
}

/** Returns the folders that cannot be used, with all those inside them. */
async function makeMissingFolders(pass: SyncPass): Promise<Set<string>> {
  const { local, guest } = pass;
  const { folder, dryRun } = pass.options;
  const failed = new Set(guest.leftOut.keys());
  const make = async (path: string): Promise<void> => {
    if (guest.entries.has(path)) await pass.backUp(path, "in-the-way");
    if (!dryRun) await folder.fileSystem.makeFolder(folder.pathOf(path), local.folders.get(path)?.mode ?? 0o755);
  };
  for (const level of byDepth([...local.folders.keys()].filter((path) => path && !guest.listed.has(path)))) {
    await pass.forEach(level, async (path) => {
      if (failed.has(path) || failed.has(parentOf(path)) || !(await pass.attempt(path, () => make(path))))
        failed.add(path);
    });
  }
  return failed;
}

/** Compares and sends the files of one pass. */
class FileSender {
  private readonly from: LocalFileSystem;
  private readonly totalBytes: number;
  private readonly showsProgress: boolean;
  private doneBytes = 0;
  private guestStart?: Promise<number>;

  constructor(
    private readonly pass: SyncPass,
    changes: Change[],
  ) {
    this.from = new LocalFileSystem(pass.local.source.platform);
    this.totalBytes = changes.reduce((sum, { size }) => sum + size, 0);
    this.showsProgress = changes.length >= MIN_FILES_FOR_PROGRESS || this.totalBytes > CHUNK_BYTES;
  }

  async sync(change: Change): Promise<void> {
    const { pass } = this;
    const { path, old } = change;
    let bytesLeft = change.size;
    const onBytes = (bytes: number): void => {
      // A second attempt does not count again.
      const added = Math.min(bytes, bytesLeft);
      bytesLeft -= added;
      this.doneBytes += added;
      if (this.showsProgress) pass.options.onProgress({ done: this.doneBytes, total: this.totalBytes, unit: "bytes" });
    };
    // The guest's file is read, if it has to be, while the new version is on its way.
    const oldSha256 = old ? pass.guestSha256(path, old) : Promise.resolve(undefined);
    oldSha256.catch(() => {});
    const compareAndSend = async (): Promise<void> => {
      if (old && (await this.keepIfEqual(change, old, oldSha256))) return;
      if (!pass.options.dryRun) await this.send(change, oldSha256, onBytes);
      else if (old && !pass.wasSynced(path, await oldSha256)) await pass.backUp(path, this.backupReason(path, old));
      pass.result.copied.push(path);
    };
    await retryWhileChanging(compareAndSend, pass.options.signal);
    onBytes(bytesLeft);
  }

  /** Returns whether the guest already has the local content. If so, it records that, and corrects the mode. */
  private async keepIfEqual(change: Change, old: FileStat, oldSha256: Promise<string | undefined>): Promise<boolean> {
    const { pass, from } = this;
    const { folder, state, dryRun, signal } = pass.options;
    const { path, size, mode, stamp } = change;
    if (old.kind !== "file" || old.size !== size) return false;
    const synced = state.get(path);
    const sha256 =
      stamp !== null && stamp === synced?.stamp && size === synced.size
        ? synced.sha256
        : await sha256Of({ from, path: pass.local.pathOf(path), budget: pass.budget }, signal);
    const looksSynced = pass.looksSynced(path, old);
    if ((looksSynced && sha256 !== synced?.sha256) || sha256 !== (await oldSha256)) return false;

    const wantedMode = this.modeFor(change);
    if (wantedMode !== old.mode && !dryRun) {
      if (synced) state.set({ ...synced, mode: null });
      await folder.fileSystem.setMode(folder.pathOf(path), wantedMode);
    }
    if (wantedMode === old.mode) pass.result.unchanged++;
    else pass.result.copied.push(path);
    if (dryRun) return true;
    const needsCheck = !(looksSynced && !synced?.needsCheck) && (await this.isRecent(old));
    state.set({ path, size, sha256, mode, stamp, modifiedAt: old.modifiedAt, needsCheck: needsCheck || undefined });
    return true;
  }

  private async send(
    change: Change,
    oldSha256: Promise<string | undefined>,
    onBytes: (bytes: number) => void,
  ): Promise<void> {
    const { pass, from } = this;
    const { folder, signal } = pass.options;
    const { path, old, mode, stamp } = change;
    const hash = createHash("sha256");
    const opening = folder.createPartial(path, this.modeFor(change));
    opening.catch(() => {});
    let lastWrite: Promise<void> | undefined;
    const begin = async (version: FileVersion): Promise<ChunkHandler> => {
      const partial = await opening;
      return async (bytes, position) => {
        hash.update(bytes);
        lastWrite = partial.write(bytes, position);
        // A small file's only write is awaited with the next request, which saves a round trip.
        if (version.size > CHUNK_BYTES) await lastWrite;
        else lastWrite.catch(() => {});
        onBytes(bytes.length);
      };
    };
    try {
      const { size } = await readVersion({ from, path: pass.local.pathOf(path), budget: pass.budget }, begin, signal);
      const partial = await opening;
      const [written] = await Promise.all([partial.stat(), lastWrite]);
      // An edit in the guest within this second would leave the file's time as it is. So the time is set a second back,
      // except on a small file that replaces another: `make` needs its true time, and it is cheap to read again later.
      const needsCheck = (old && size <= CHUNK_BYTES) || undefined;
      const earlier = needsCheck ? undefined : new Date(Date.parse(written.modifiedAt) - TIME_STEP_MS).toISOString();
      const [previousSha256, isAsListed] = await Promise.all([
        oldSha256,
        old && oldSha256.then(() => folder.isAsListed(path, old)),
        partial.closeWith({ mode: this.modeFor(change), modifiedAt: earlier }),
      ]);
      const modifiedAt = earlier ?? written.modifiedAt;
      const sent = { path, size, sha256: hash.digest("base64"), mode, stamp, modifiedAt, needsCheck };
      const losesNothing = isAsListed && (pass.wasSynced(path, previousSha256) || previousSha256 === sent.sha256);
      await this.commit(partial, sent, losesNothing ? previousSha256 : undefined);
    } catch (error) {
      await opening.then(
        (partial) => partial.discard(),
        () => {},
      );
      throw error;
    }
  }

  /** Gives a sent file its name. Whatever has that name becomes a backup, unless `previousSha256` says what it is. */
  private async commit(partial: PartialFile, sent: SyncedFile, previousSha256?: string): Promise<void> {
    const { pass } = this;
    const { state } = pass.options;
    const { path } = sent;
    const reason = this.backupReason(path, pass.guest.entries.get(path));
    const mode = state.get(path)?.mode === sent.mode ? sent.mode : null;
    // If the connection is cut now, the guest has either version, and the next pass must know both as its own.
    state.set({ ...sent, mode, stamp: null, modifiedAt: "", previousSha256 });
    if (previousSha256) await partial.commit();
    else while (!(await partial.commitIfFree())) await pass.backUp(path, reason);
    state.set(sent);
  }

  private backupReason(path: string, old?: FileStat): Backup["reason"] {
    if (old && old.kind !== "file") return "in-the-way";
    return this.pass.options.state.get(path) ? "changed" : "differs";
  }

  /** The guest's file keeps its mode until the local mode changes, so that a `chmod +x` in the guest lasts. */
  private modeFor({ path, mode, old }: Change): number {
    const isLocalModeNew = this.from.platform !== "win32" && mode !== this.pass.options.state.get(path)?.mode;
    return old?.kind === "file" && !isLocalModeNew ? old.mode : mode;
  }

  /** Whether a file's time is the second, by the guest's clock, in which this pass began, or may be. */
  private async isRecent({ modifiedAt }: FileStat): Promise<boolean> {
    const { options, startedAt } = this.pass;
    this.guestStart ??= options.folder.now().then(
      (now) => now - (Date.now() - startedAt),
      // A folder that cannot be written has no clock to read, so its files are always compared.
      (error: unknown) => toLeftOutError(error, "unwritable") && Number.NEGATIVE_INFINITY,
    );
    return Date.parse(modifiedAt) + TIME_STEP_MS > (await this.guestStart);
  }
}
