import type { ListUpdate } from "../../../common/live-list";
import type { Named } from "../../../common/model";
import type { Feed } from "../../services";
import { toSubscription } from "./subscription";

/** How long changes are batched, so that a burst of events costs the page one message and one render. */
const GATHER_MS = 50;

/** Turns a watcher's feed into a subscription, with its changes batched. */
export function liveFeed<Item extends Named>(
  signal: AbortSignal | undefined,
  feed: () => Promise<Pick<Feed<Item>, "subscribe">>,
): AsyncGenerator<ListUpdate<Item>, void, undefined> {
  return toSubscription<ListUpdate<Item>>(signal, async ({ emit }) => {
    const changed = new Map<string, Item>();
    const removed = new Set<string>();
    let timer: NodeJS.Timeout | undefined;

    const flush = (): void => {
      if (!timer) return;
      clearTimeout(timer);
      timer = undefined;
      emit({ type: "changes", changed: [...changed.values()], removed: [...removed] });
      changed.clear();
      removed.clear();
    };
    const unsubscribe = (await feed()).subscribe((update) => {
      if (update.type !== "changes") {
        flush();
        return emit(update.type === "list" ? update : { type: "error", error: update.error.describe("app") });
      }
      for (const item of update.changed) {
        changed.set(item.id, item);
        removed.delete(item.id);
      }
      for (const id of update.removed) {
        removed.add(id);
        changed.delete(id);
      }
      timer ??= setTimeout(flush, GATHER_MS);
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  });
}
