import type { ErrorData } from "./errors";

export interface ListChanges<Item> {
  changed: Item[];
  /** The ids of the removed items. */
  removed: string[];
}

/** One message of a subscription to a list. */
export type ListUpdate<Item, Failure = ErrorData> =
  /** The whole list. `savedAt` is set when it comes from the offline cache. */
  | { type: "list"; items: Item[]; savedAt: string | null }
  | ({ type: "changes" } & ListChanges<Item>)
  /** The list could not be read. The watcher keeps trying, and sends a `list` when it can. */
  | { type: "error"; error: Failure };

/** A subscriber's copy of a list. */
export interface LiveList<Item, Failure = ErrorData> {
  items?: Item[];
  /** When the offline cache was saved. It is set until the server has sent the list. */
  savedAt?: string | null;
  /** Why the list could not be read. The earlier `items` are kept. */
  error?: Failure;
}

export function applyListUpdate<Item extends { id: string }, Failure>(
  list: LiveList<Item, Failure> | undefined,
  update: ListUpdate<Item, Failure>,
): LiveList<Item, Failure> {
  if (update.type === "list") return { items: update.items, savedAt: update.savedAt };
  if (update.type === "error") return { ...list, error: update.error };
  const items = new Map(list?.items?.map((item) => [item.id, item]));
  for (const item of update.changed) items.set(item.id, item);
  for (const id of update.removed) items.delete(id);
  return { ...list, items: [...items.values()] };
}
