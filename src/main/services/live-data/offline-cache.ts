import { reasonOf } from "../../../common/errors";
import type { Desktop } from "../../../common/model";
import { asArray, asObject, isObject, nullableString } from "../../isardvdi/json";
import type { Log } from "../../system/log";
import type { FileFormat, StoredFile } from "../../system/storage";

const SAVE_DELAY_MS = 1000;

interface CachedDesktops {
  savedAt: string | null;
  desktops: Desktop[];
}

function isDesktop(value: unknown): value is Desktop {
  return (
    isObject(value) &&
    [value.id, value.name, value.description, value.state].every((field) => typeof field === "string") &&
    [value.viewers, value.networks, value.permissions].every(Array.isArray)
  );
}

export const OFFLINE_CACHE_FILE: FileFormat<CachedDesktops> = {
  name: "last-known-desktops.json",
  format: 1,
  parse: (stored) => {
    const { savedAt, desktops } = asObject(stored);
    return { savedAt: nullableString(savedAt), desktops: asArray(desktops).filter(isDesktop) };
  },
  empty: () => ({ savedAt: null, desktops: [] }),
};

/** The desktops as last seen, to show at once and when offline. It is only a cache, so errors are only logged. */
export class OfflineCache {
  private readonly closing = new AbortController();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly file: Pick<StoredFile<CachedDesktops>, "read" | "update">,
    private readonly log: Log,
  ) {}

  async read(): Promise<{ items: Desktop[]; savedAt: string } | undefined> {
    const stored = await this.file.read().catch((error) => this.logError(error));
    return stored?.savedAt ? { items: stored.desktops, savedAt: stored.savedAt } : undefined;
  }

  save(items: () => Desktop[]): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      const { signal } = this.closing;
      const fresh = { savedAt: new Date().toISOString(), desktops: items() };
      this.file.update((current) => (signal.aborted ? current : fresh), signal).catch((error) => this.logError(error));
    }, SAVE_DELAY_MS).unref();
  }

  /** Stops all writes, so that the file is not made again after a sign-out. */
  close(): void {
    this.closing.abort();
    clearTimeout(this.timer);
  }

  private logError(error: unknown): undefined {
    this.log(`last known desktops: ${reasonOf(error)}`);
    return undefined;
  }
}
