import { randomUUID } from "node:crypto";
import type { Database } from "../state/database";
import type { Emit } from "./feeds";

/**
 * Delays events by `delays.event`, as a busy server does. Each carries its row as it was at the change, and goes to
 * whoever is connected when it is sent. The events about a row are merged, and sent twice.
 */
export function withDelay({ delays, timers }: Database, send: Emit): Emit {
  const batch = new Map<string, () => void>();
  const closeBatch = (): void => {
    const sends = [...batch.values()];
    batch.clear();
    timers.after(randomUUID(), delays.event, () => {
      for (const each of sends) each();
    });
  };
  return (userId, event, build) => {
    if (delays.event === 0) return send(userId, event, build);
    if (batch.size === 0) timers.after(randomUUID(), delays.eventMerge, closeBatch);
    const payload = build();
    const rowId = (payload as { id?: string }).id;
    const key = `${userId}/${event}/${rowId ?? randomUUID()}`;
    batch.delete(key);
    batch.set(key, () => {
      send(userId, event, () => payload);
      if (rowId) send(userId, event, () => payload);
    });
  };
}
