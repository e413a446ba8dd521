import { asObject } from "../../../isardvdi/json";
import type { FileFormat } from "../../../system/storage";
import type { FileStore } from "../../account/session-store";

/** The version of a file that a sync last left in the guest. */
export interface SyncedFile {
  path: string;
  size: number;
  /** The SHA-256 of the content, in base64. */
  sha256: string;
  /** The local file's mode at that time. It is null while the guest has not confirmed a new mode. */
  mode: number | null;
  /** The local file's stamp at that time. */
  stamp: string | null;
  /** The modification time in the guest. It is only ever compared with the guest's times, so the clocks may differ. */
  modifiedAt: string;
  /** Whether an edit in the guest could have left that time as it is, since SFTP's times are whole seconds. */
  needsCheck?: boolean;
  /** The SHA-256 of the version that was being replaced. It is kept only until the guest confirms the replacement. */
  previousSha256?: string;
}

export interface StoredSyncState {
  /** The id of the local folder that was last synced. */
  sourceId: string;
  files: SyncedFile[];
}

/** The stored file for one folder of one desktop. */
export function syncStateFormat(key: string): FileFormat<StoredSyncState> {
  return {
    name: `sync/${key}.json`,
    format: 1,
    // This is parsed by hand, since a schema library would take longer than the rest of a sync.
    parse(stored) {
      const { sourceId, files } = asObject(stored);
      if (typeof sourceId !== "string" || !Array.isArray(files) || !files.every(isSyncedFile))
        throw new TypeError("no list of files");
      return { sourceId, files };
    },
    empty: () => ({ sourceId: "", files: [] }),
  };
}

/** A wrong value in any other field matches no file, which only makes the sync compare contents. */
function isSyncedFile(file: Partial<SyncedFile> | null): file is SyncedFile {
  return typeof file?.path === "string" && typeof file.sha256 === "string" && typeof file.size === "number";
}

/** What earlier syncs left in a guest's folder. It tells a file that was changed in the guest from an outdated one. */
export class SyncState {
  private readonly files = new Map<string, SyncedFile>();
  private isChanged = false;
  private saving: Promise<unknown> = Promise.resolve();

  static async load(store: FileStore<StoredSyncState>): Promise<SyncState> {
    const { sourceId, files } = await store.read();
    const state = new SyncState(store, sourceId);
    for (const file of files) state.files.set(file.path, file);
    return state;
  }

  private constructor(
    private readonly store: FileStore<StoredSyncState>,
    private lastSourceId: string,
  ) {}

  get sourceId(): string {
    return this.lastSourceId;
  }

  set sourceId(id: string) {
    this.isChanged ||= id !== this.lastSourceId;
    this.lastSourceId = id;
  }

  paths(): Iterable<string> {
    return this.files.keys();
  }

  get(path: string): SyncedFile | undefined {
    return this.files.get(path);
  }

  set(file: SyncedFile): void {
    this.files.set(file.path, file);
    this.isChanged = true;
  }

  delete(path: string): void {
    if (this.files.delete(path)) this.isChanged = true;
  }

  /** Writes the state if it has changed. Calls that come during a write share the next one. */
  save(): Promise<unknown> {
    const write = async (): Promise<void> => {
      if (!this.isChanged) return;
      this.isChanged = false;
      try {
        await this.store.update(() => ({ sourceId: this.sourceId, files: [...this.files.values()] }));
      } catch (error) {
        this.isChanged = true;
        throw error;
      }
    };
    this.saving = this.saving.then(write, write);
    return this.saving;
  }
}
