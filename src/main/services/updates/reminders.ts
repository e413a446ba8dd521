import type { FileFormat, Storage, StoredFile } from "../../system/storage";
import { isNewer, VERSION } from "./versions";

const HOUR_MS = 3_600_000;
export const UPDATE_CHECK_INTERVAL_MS = 6 * HOUR_MS;
const SNOOZE_MS = 24 * HOUR_MS;

/** The stored result of the last update check. Times are in milliseconds since 1970. */
interface LastCheck {
  /** The update server that the rest is about. */
  url: string;
  checkedAt: number;
  latest?: string;
  snoozed?: { version: string; at: number };
}

const FILE: FileFormat<LastCheck> = {
  name: "update-state.json",
  format: 1,
  empty: () => ({ url: "", checkedAt: 0 }),
  // The file is validated by hand. It is read before every command, where loading a schema library would be noticed.
  parse(stored) {
    const { url, checkedAt, latest, snoozed } = stored as LastCheck;
    const isValid = typeof url === "string" && typeof checkedAt === "number" && (!latest || VERSION.test(latest));
    if (!isValid) throw new TypeError("not an update state");
    return { url, checkedAt, latest, snoozed };
  },
};

/** Stores what the background check last found on one update server, and which release the user has snoozed. */
export class Reminders {
  private readonly file: StoredFile<LastCheck>;

  constructor(
    storage: Storage,
    private readonly url: string,
  ) {
    this.file = storage.file(FILE);
  }

  /** Reads the stored result. `pending` is a newer version that is not snoozed. */
  async status(): Promise<{ pending?: string; isCheckDue: boolean }> {
    const { checkedAt, latest, snoozed } = this.forThisServer(await this.file.read());
    const isSnoozed = snoozed?.version === latest && isWithin(snoozed?.at, SNOOZE_MS);
    const pending = latest && isNewer(latest) && !isSnoozed ? latest : undefined;
    return { pending, isCheckDue: !isWithin(checkedAt, UPDATE_CHECK_INTERVAL_MS) };
  }

  /** Runs `findLatest` if it is time to. A failed check counts too, so a server that is down is not hammered. */
  async checkIfDue(findLatest: () => Promise<string>): Promise<void> {
    let isDue = false;
    await this.change((last) => {
      isDue = !isWithin(last.checkedAt, UPDATE_CHECK_INTERVAL_MS);
      return isDue ? { ...last, checkedAt: Date.now() } : last;
    });
    if (!isDue) return;
    const latest = await findLatest();
    await this.change((last) => ({ ...last, latest }));
  }

  snooze(version: string): Promise<void> {
    return this.change((last) => ({ ...last, snoozed: { version, at: Date.now() } }));
  }

  private async change(change: (last: LastCheck) => LastCheck): Promise<void> {
    await this.file.update((last) => change(this.forThisServer(last)));
  }

  private forThisServer(last: LastCheck): LastCheck {
    return last.url === this.url ? last : { url: this.url, checkedAt: 0 };
  }
}

/** Whether a time is in the recent past. A time in the future is not, since the clock was wrong then or is now. */
function isWithin(time: number | undefined, milliseconds: number): boolean {
  const age = Date.now() - (time ?? 0);
  return age >= 0 && age < milliseconds;
}
