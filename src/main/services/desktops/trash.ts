import { msg } from "../../../common/messages/message";
import type { TrashEntry } from "../../../common/model";
import type { TrashApi } from "../../isardvdi/api";
import { listNames, type NameKind } from "../names/resolve";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { type Outcome, runBatch } from "../operations/run-on-many";
import { changeOnce } from "../operations/send-once";

export const TRASH_ENTRY: NameKind = { noun: "item in the trash", listCommand: "isard trash list" };

export class Trash {
  /** Server 16 goes on listing an entry for 30 s after it has left. */
  private readonly removedIds = new Set<string>();

  constructor(
    private readonly api: TrashApi,
    private readonly server: string,
  ) {}

  /** The newest first. */
  async list({ signal }: OperationContext = {}): Promise<TrashEntry[]> {
    const entries = (await this.api.trash(signal)).filter(({ id }) => !this.removedIds.has(id));
    return entries.sort((a, b) => Date.parse(b.deletedAt ?? "0") - Date.parse(a.deletedAt ?? "0"));
  }

  async getMany(ids: readonly string[], ctx: OperationContext = {}): Promise<TrashEntry[]> {
    return (await this.list(ctx)).filter(({ id }) => ids.includes(id));
  }

  restore(entries: readonly TrashEntry[], ctx: OperationContext = {}): Promise<Outcome<TrashEntry, void>[]> {
    return this.remove(entries, (id) => this.api.restoreFromTrash(id, ctx.signal), ctx);
  }

  async purge(entries: readonly TrashEntry[], consent: ConfirmOptions): Promise<Outcome<TrashEntry, void>[]> {
    if (entries.length === 0) return [];
    const question = msg("delete-for-good-question", { names: listNames(entries), server: this.server });
    await confirmDestructive({ question }, consent);
    return this.remove(entries, (id) => this.api.purgeFromTrash(id, consent.signal), consent);
  }

  private remove(
    entries: readonly TrashEntry[],
    send: (id: string) => Promise<void>,
    ctx: OperationContext,
  ): Promise<Outcome<TrashEntry, void>[]> {
    const run = async ({ id }: TrashEntry): Promise<void> => {
      const hasLeft = async (): Promise<boolean> => (await this.list(ctx)).every((entry) => entry.id !== id);
      await changeOnce(() => send(id), hasLeft, ctx.signal);
      this.removedIds.add(id);
    };
    return runBatch(entries, { run }, ctx);
  }
}
