import type { SyncReport } from "../../src/main/services";

/** The numbers of files in one pass of `isard sync`. */
export function syncJson({ copied, deleted, unchanged }: SyncReport) {
  return { copied: copied.length, deleted: deleted.length, unchanged };
}
