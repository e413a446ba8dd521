import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Named } from "../../../common/model";
import type { Outcome } from "../../../common/outcomes";
import { sleep } from "../../system/time";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";

/** How long the server may go without finishing any item. It takes up to half a minute for a batch of desktops. */
const STALL_SECONDS = 60;

/** The pause between two reads. It doubles, since the list that is read can be long. */
const PAUSE_MS = { first: 100, longest: 3000 };

export interface StallOptions {
  stallSeconds?: number;
}

interface BackgroundWork extends StallOptions {
  send: (ids: string[]) => Promise<void>;
  /** Reads the ids of the items that are still as they were. It may include others. */
  unchangedIds: () => Promise<string[]>;
}

/** Sends a request that the server carries out after its reply, and reads back what became of each item. */
export async function runInBackground<Item extends Named>(
  items: readonly Item[],
  { send, unchangedIds, stallSeconds = STALL_SECONDS }: BackgroundWork,
  { signal, progress }: OperationContext,
): Promise<Outcome<Item, void>[]> {
  const total = items.length;
  if (total === 0) return [];
  let pending = new Set(items.map(({ id }) => id));
  const hasAdvanced = async (): Promise<boolean> => {
    const before = pending;
    pending = new Set((await unchangedIds()).filter((id) => before.has(id)));
    return pending.size < before.size;
  };
  await changeOnce(() => send([...pending]), hasAdvanced, signal);

  let advancedAt = Date.now();
  for (let pause = PAUSE_MS.first; pending.size > 0; pause = Math.min(pause * 2, PAUSE_MS.longest)) {
    progress?.({ step: msg("background-work-wait"), amount: { done: total - pending.size, total, unit: "items" } });
    await sleep(pause, signal);
    if (await hasAdvanced()) advancedAt = Date.now();
    else if (Date.now() - advancedAt >= stallSeconds * 1000) break;
  }
  return items.map((item) =>
    pending.has(item.id)
      ? { item, ok: false, error: new IsardError("background-work-stalled", { seconds: stallSeconds }) }
      : { item, ok: true, value: undefined },
  );
}
