import type { FileFormat, Storage, StoredFile } from "../../system/storage";
import { isNewer, VERSION } from "./versions";

const HOUR_MS = 3_600_000;
export const CHECK_EVERY_MS = 6 * HOUR_MS;
const SNOOZE_MS = 24 * HOUR_MS;

/** The stored result of the last update check. Times are in milliseconds since 1970. */
interface Known {
  /** The update server that the rest is about. */
  url: string;
  checkedAt: number;
  latest?: string;
  snoozed?: { version: string; at: number };
}

const FILE: FileFormat<Known> = {
  name: "update-state.json",
  format: 1,
  empty: () => ({ url: "", checkedAt: 0 }),
  // The file is validated by hand. It is read before every command, where loading a schema library would be noticed.
  parse(stored) {
    const { url, checkedAt, latest, snoozed } = stored as Known;
    const isSound = typeof url === "string" && typeof checkedAt === "number" && (!latest || VERSION.test(latest));
    if (!isSound) throw new TypeError("not an update state");
    return { url, checkedAt, latest, snoozed };
  },
};

/** Stores what the background check last found on one update server, and which release the user has snoozed. */
export class Reminders {
  private readonly file: StoredFile<Known>;

  constructor(
    storage: Storage,
    private readonly url: string,
  ) {
    this.file = storage.file(FILE);
  }

  /** Reads the stored result. `pending` is a newer version that is not snoozed. */
  async status(): Promise<{ pending?: string; isCheckDue: boolean }> {
    const { checkedAt, latest, snoozed } = this.ours(await this.file.read());
    const isPutOff = snoozed?.version === latest && isWithin(snoozed?.at, SNOOZE_MS);
    const pending = latest && isNewer(latest) && !isPutOff ? latest : undefined;
    return { pending, isCheckDue: !isWithin(checkedAt, CHECK_EVERY_MS) };
  }

  /** Runs `findLatest` if it is time to. A failed check counts too, so a server that is down is not hammered. */
  async checkIfDue(findLatest: () => Promise<string>): Promise<void> {
    let isOurTurn = false;
    await this.change((known) => {
      isOurTurn = !isWithin(known.checkedAt, CHECK_EVERY_MS);
      return isOurTurn ? { ...known, checkedAt: Date.now() } : known;
    });
    if (!isOurTurn) return;
    const latest = await findLatest();
    await this.change((known) => ({ ...known, latest }));
  }

  snooze(version: string): Promise<void> {
    return this.change((known) => ({ ...known, snoozed: { version, at: Date.now() } }));
  }

  private async change(change: (known: Known) => Known): Promise<void> {
    await this.file.update((known) => change(this.ours(known)));
  }

  private ours(known: Known): Known {
    return known.url === this.url ? known : { url: this.url, checkedAt: 0 };
  }
}

/** Whether a time is in the recent past. A time in the future is not, since the clock was wrong then or is now. */
function isWithin(time: number | undefined, milliseconds: number): boolean {
  const age = Date.now() - (time ?? 0);
  return age >= 0 && age < milliseconds;
}
