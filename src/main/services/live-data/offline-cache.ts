import { reasonOf } from "../../../common/errors";
import type { Desktop } from "../../../common/model";
import { isRow, list, optionalText, row } from "../../isardvdi/parsers/fields";
import type { Log } from "../../system/log";
import type { FileFormat, StoredFile } from "../../system/storage";

const SAVE_DELAY_MS = 1000;

interface Stored {
  savedAt: string | null;
  desktops: Desktop[];
}

function isDesktop(value: unknown): value is Desktop {
  return (
    isRow(value) &&
    [value.id, value.name, value.description, value.state].every((field) => typeof field === "string") &&
    [value.viewers, value.networks, value.permissions].every(Array.isArray)
  );
}

export const OFFLINE_CACHE_FILE: FileFormat<Stored> = {
  name: "last-known-desktops.json",
  format: 1,
  parse: (stored) => {
    const { savedAt, desktops } = row(stored);
    return { savedAt: optionalText(savedAt), desktops: list(desktops).filter(isDesktop) };
  },
  empty: () => ({ savedAt: null, desktops: [] }),
};

/** The desktops as last seen, to show at once and when offline. Losing it loses nothing, so faults are only logged. */
export class OfflineCache {
  private readonly closing = new AbortController();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly file: Pick<StoredFile<Stored>, "read" | "update">,
    private readonly log: Log,
  ) {}

  async read(): Promise<{ items: Desktop[]; savedAt: string } | undefined> {
    const stored = await this.file.read().catch((error) => this.note(error));
    return stored?.savedAt ? { items: stored.desktops, savedAt: stored.savedAt } : undefined;
  }

  save(items: () => Desktop[]): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      const { signal } = this.closing;
      const fresh = { savedAt: new Date().toISOString(), desktops: items() };
      this.file.update((current) => (signal.aborted ? current : fresh), signal).catch((error) => this.note(error));
    }, SAVE_DELAY_MS).unref();
  }

  /** Writes nothing more: after a sign-out the file must stay gone. */
  close(): void {
    this.closing.abort();
    clearTimeout(this.timer);
  }

  private note(error: unknown): undefined {
    this.log(`last known desktops: ${reasonOf(error)}`);
    return undefined;
  }
}
