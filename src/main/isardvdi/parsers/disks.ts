import type { Disk } from "../../../common/model";
import { asIds, asString, type JsonObject, nullableNumber } from "../json";

/** Reads a list of disks. One that the server has not measured yet is left out. */
export function readDisks(disks: JsonObject[]): Disk[] {
  return disks.flatMap((disk) => {
    const bytes = nullableNumber(disk.virtual_size);
    return bytes ? { id: asString(disk.id), usedBy: asIds(disk.domains), sizeGiB: bytes / 2 ** 30 } : [];
  });
}
