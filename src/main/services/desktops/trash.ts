import { phrase } from "../../../common/messages/message";
import type { TrashEntry } from "../../../common/model";
import type { TrashApi } from "../../isardvdi/api";
import { listNames, type NameKind } from "../names/resolve";
import { type Consent, obtainConsent } from "../operations/confirm-destructive";
import type { Work } from "../operations/operation-context";
import { type Outcome, runBatch } from "../operations/run-on-many";
import { changeOnce } from "../operations/send-once";

export const TRASH_ENTRY: NameKind = { noun: "item in the trash", listCommand: "isard trash list" };

export class Trash {
  /** Server 16 goes on listing an entry for 30 s after it has left. */
  private readonly departed = new Set<string>();

  constructor(
    private readonly api: TrashApi,
    private readonly server: string,
  ) {}

  /** The newest first. */
  async list({ signal }: Work = {}): Promise<TrashEntry[]> {
    const entries = (await this.api.trash(signal)).filter(({ id }) => !this.departed.has(id));
    return entries.sort((a, b) => Date.parse(b.deletedAt ?? "0") - Date.parse(a.deletedAt ?? "0"));
  }

  async getMany(ids: readonly string[], work: Work = {}): Promise<TrashEntry[]> {
    return (await this.list(work)).filter(({ id }) => ids.includes(id));
  }

  restore(entries: readonly TrashEntry[], work: Work = {}): Promise<Outcome<TrashEntry, void>[]> {
    return this.takeOut(entries, (id) => this.api.restoreFromTrash(id, work.signal), work);
  }

  async purge(entries: readonly TrashEntry[], consent: Consent): Promise<Outcome<TrashEntry, void>[]> {
    if (entries.length === 0) return [];
    const question = phrase("delete-for-good-question", { names: listNames(entries), server: this.server });
    await obtainConsent({ question }, consent);
    return this.takeOut(entries, (id) => this.api.purgeFromTrash(id, consent.signal), consent);
  }

  private takeOut(
    entries: readonly TrashEntry[],
    send: (id: string) => Promise<void>,
    work: Work,
  ): Promise<Outcome<TrashEntry, void>[]> {
    const run = async ({ id }: TrashEntry): Promise<void> => {
      const hasLeft = async (): Promise<boolean> => (await this.list(work)).every((entry) => entry.id !== id);
      await changeOnce(() => send(id), hasLeft, work.signal);
      this.departed.add(id);
    };
    return runBatch(entries, { run }, work);
  }
}
