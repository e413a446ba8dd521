import type { Hardware } from "../../../common/model";
import { asIds, asNamedList, asObject, asStrings, type JsonObject, nullableNumber, nullableString } from "../json";

/** The hardware of a desktop or template as the server sends it: reduced to what this user may choose. */
export function readReducedHardware(info: JsonObject): Hardware {
  const hardware = asObject(info.hardware);
  return {
    vcpus: nullableNumber(hardware.vcpus) ?? 1,
    memoryGiB: nullableNumber(hardware.memory) ?? 1,
    bootOrder: asIds(hardware.boot_order),
    diskBus: nullableString(hardware.disk_bus) ?? "default",
    networks: asIds(hardware.interfaces),
    videos: asIds(hardware.videos),
    isos: asNamedList(hardware.isos),
    floppies: asNamedList(hardware.floppies),
    gpus: asStrings(asObject(info.reservables).vgpus).filter(isGpu),
  };
}

/**
 * The hardware that a desktop or template really has. For each field that the server reduced, `limited_hardware` has
 * what it removed (`old_value`) and what it put in its place (`new_value`).
 */
export function readStoredHardware(info: JsonObject): Hardware {
  const reduced = readReducedHardware(info);
  const change = (field: string): JsonObject => asObject(asObject(info.limited_hardware)[field]);
  const restore = (field: string, ids: string[]): string[] => {
    const substitutes = asIds(change(field).new_value);
    return [...new Set([...ids.filter((id) => !substitutes.includes(id)), ...asIds(change(field).old_value)])];
  };
  return {
    vcpus: nullableNumber(change("vcpus").old_value) ?? reduced.vcpus,
    memoryGiB: nullableNumber(change("memory").old_value) ?? reduced.memoryGiB,
    bootOrder: restore("boot_order", reduced.bootOrder),
    diskBus: reduced.diskBus,
    networks: restore("interfaces", reduced.networks),
    videos: restore("videos", reduced.videos),
    isos: [...reduced.isos, ...asNamedList(change("isos").old_value)],
    floppies: [...reduced.floppies, ...asNamedList(change("floppies").old_value)],
    gpus: restore("vgpus", reduced.gpus).filter(isGpu),
  };
}

function isGpu(id: string): boolean {
  return id !== "None";
}
