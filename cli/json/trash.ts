import type { TrashEntry } from "../../src/common/model";

/** The `--json` fields of an entry of the trash. */
export function trashEntryJson({ id, name, kind, deletedAt, sizeBytes }: TrashEntry): object {
  return { id, name, kind, deletedAt, sizeBytes };
}

/** What `trash restore` and `trash delete` add to each result. */
export function removedEntryJson(_result: unknown, { kind }: TrashEntry): object {
  return { kind };
}
