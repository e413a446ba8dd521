import type { ErrorData } from "../../main/backend/contract";

export type LiveUpdate<Item> =
  | { type: "list"; items: Item[]; savedAt: string | null }
  | { type: "changes"; changed: Item[]; removed: string[] }
  | { type: "error"; error: ErrorData };

export interface LiveList<Item> {
  items?: Item[];
  /** Set while the list is the last known one, from an earlier run. */
  savedAt?: string | null;
  /** Why the list could not be read. What was known before stays in `items`. */
  error?: ErrorData;
}

export function applyUpdate<Item extends { id: string }>(
  list: LiveList<Item> | undefined,
  update: LiveUpdate<Item>,
): LiveList<Item> {
  if (update.type === "list") return { items: update.items, savedAt: update.savedAt };
  if (update.type === "error") return { ...list, error: update.error };
  const items = new Map(list?.items?.map((item) => [item.id, item]));
  for (const item of update.changed) items.set(item.id, item);
  for (const id of update.removed) items.delete(id);
  return { ...list, items: [...items.values()] };
}
