import { localTime } from "../../../common/formats";
import { msg } from "../../../common/messages/message";
import type { Named, TrashEntry } from "../../../common/model";
import { findNamed } from "../../../common/names/validate";
import type { BatchResult } from "../../../common/outcomes";
import type { IsardApi } from "../../isardvdi/api";
import { listNames } from "../names/resolve";
import { acceptBeforePrompt, type Selected, type Selection, Selector } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import { changeOnce } from "../operations/send-once";

type TrashResult = BatchResult<TrashEntry, void>;

/** The actions on the user's trash. */
export class Trash {
  /** The entries that we restored or purged. Server 16 goes on listing one for 30 s. */
  private readonly removedIds = new Set<string>();
  private readonly entries = new Selector<TrashEntry>({
    noun: "item in the trash",
    list: (ctx) => this.list(ctx),
    hint: ({ deletedAt }) => localTime(deletedAt) ?? undefined,
  });

  constructor(
    private readonly api: IsardApi,
    private readonly host: string,
    private readonly addedIds: Set<string>,
  ) {}

  /** The entries, newest first. */
  async list({ signal }: OperationContext): Promise<TrashEntry[]> {
    const addedIds = [...this.addedIds];
    const entries = (await this.api.trash(signal, addedIds)).filter(({ id }) => !this.removedIds.has(id));
    // An entry that has left the trash is not asked for again.
    for (const id of addedIds) if (entries.every((entry) => entry.id !== id)) this.addedIds.delete(id);
    return entries.sort((a, b) => Date.parse(b.deletedAt ?? "0") - Date.parse(a.deletedAt ?? "0"));
  }

  async restore(input: { selection: Selection }, ctx: OperationContext): Promise<TrashResult> {
    const selected = await this.entries.many(input.selection, { accept: "substring" }, ctx);
    await this.warnOfNamesakes(selected.items, ctx);
    return this.remove(selected, (id) => this.api.restoreFromTrash(id, ctx.signal), ctx);
  }

  async purge(input: ConfirmOptions & { selection: Selection }, ctx: OperationContext): Promise<TrashResult> {
    const selected = await this.entries.many(input.selection, { accept: acceptBeforePrompt(input, ctx) }, ctx);
    const question = msg("delete-for-good-question", { names: listNames(selected.items), server: this.host });
    if (selected.items.length > 0) await confirmDestructive({ question }, input, ctx);
    return this.remove(selected, (id) => this.api.purgeFromTrash(id, ctx.signal), ctx);
  }

  /** Asks before a restore that gives two things one name, which the server allows. A script is only told. */
  private async warnOfNamesakes(entries: TrashEntry[], ctx: OperationContext): Promise<void> {
    const lists = { desktop: "desktops", template: "ownTemplates", deployment: "deployments" } as const;
    const namesakes: TrashEntry[] = [];
    for (const [kind, list] of Object.entries(lists)) {
      const restored = entries.filter((entry) => entry.kind === kind);
      if (restored.length === 0) continue;
      const existing: Named[] = await this.api[list](ctx.signal);
      namesakes.push(
        ...restored.filter(({ name }, index) => findNamed([...existing, ...restored.slice(0, index)], name)),
      );
    }
    if (namesakes.length === 0) return;
    const details = [msg("restore-name-taken", { names: listNames(namesakes) })];
    const prompt = { question: msg("restore-question"), details, defaultsToYes: true };
    await confirmDestructive(prompt, { confirmed: !ctx.prompter?.canAsk }, ctx);
  }

  private async remove(
    { items, misses, single }: Selected<TrashEntry>,
    send: (id: string) => Promise<void>,
    ctx: OperationContext,
  ): Promise<TrashResult> {
    const run = async ({ id }: TrashEntry): Promise<void> => {
      const isGone = async (): Promise<boolean> => (await this.list(ctx)).every((entry) => entry.id !== id);
      await changeOnce(() => send(id), isGone, ctx.signal);
      this.removedIds.add(id);
    };
    return { outcomes: await runOnMany(items, { run }, ctx), misses, single };
  }
}
