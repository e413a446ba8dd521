import type { TrashEntry } from "../../../common/model";
import { asNamed, asString, type JsonObject, nullableNumber, nullableTime } from "../json";

/** Reads the entries that can be restored. The server also lists those that it is purging. */
export function readTrash(entries: JsonObject[]): TrashEntry[] {
  return entries
    .filter((entry) => (entry.status ?? "recycled") === "recycled")
    .map((entry) => ({
      ...asNamed({ id: entry.id, name: entry.item_name }),
      kind: asString(entry.item_type),
      deletedAt: nullableTime(entry.accessed),
      sizeBytes: nullableNumber(entry.size),
    }));
}

/** Whether the trash is on. Server 16 misspells the key; 17 sends both spellings. */
export function isTrashEnabled(reply: JsonObject): boolean {
  return nullableNumber(reply.recycle_bin_cutoff_time ?? reply.recycle_bin_cuttoff_time) !== 0;
}
