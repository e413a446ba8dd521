import { IsardError } from "../../../common/errors";
import { DEFAULT_CPU_AND_MEMORY, withinQuota } from "../../../common/hardware";
import { MIN_MEMORY_GIB } from "../../../common/limits";
import type { AllowedHardware, Hardware, Named, Settings, SettingsChange } from "../../../common/model";
import { foldName } from "../../../common/names/normalize";

/** The tolerance when memory is compared. The server stores it in whole KiB. */
export const MEMORY_ROUNDING_GIB = 0.01;

/**
 * Refuses hardware that the user may not have, since the server would silently trim it. Returns the hardware with ids
 * in place of any names.
 */
export function checkHardware<H extends Partial<Hardware>>(hardware: H, allowed: AllowedHardware): H {
  const { vcpus, memoryGiB, networks, videos, bootOrder, gpus, diskBus } = hardware;
  if (vcpus !== undefined && vcpus > (allowed.maxVcpus ?? Infinity)) {
    throw new IsardError("hardware-too-many-vcpus", { asked: vcpus, limit: allowed.maxVcpus ?? "" });
  }
  if (memoryGiB !== undefined && memoryGiB > (allowed.maxMemoryGiB ?? Infinity)) {
    throw new IsardError("hardware-too-much-memory", { asked: memoryGiB, limit: allowed.maxMemoryGiB ?? "" });
  }
  if (memoryGiB !== undefined && memoryGiB < MIN_MEMORY_GIB) {
    throw new IsardError("hardware-too-little-memory", { asked: memoryGiB, limit: MIN_MEMORY_GIB });
  }
  return {
    ...hardware,
    ...(networks && { networks: allowedIds(networks, allowed.networks) }),
    ...(videos && { videos: allowedIds(videos, allowed.videos) }),
    ...(bootOrder && { bootOrder: allowedIds(bootOrder, allowed.bootOrder) }),
    ...(gpus && { gpus: allowedIds(gpus, allowed.gpus) }),
    ...(diskBus && { diskBus: allowedIds([diskBus], allowed.diskBuses)[0] }),
  };
}

/** Refuses a disk above the quota. The server's own check lets nearly any size pass. */
export function checkDiskSize(asked: number, { maxDiskGB: limit }: AllowedHardware): void {
  if (limit !== null && asked > limit) throw new IsardError("disk-too-large", { asked, limit });
}

function allowedIds(asked: readonly string[], options: readonly Named[]): string[] {
  const ids = asked.map((wanted) => {
    const option =
      options.find(({ id }) => id === wanted) ?? options.find(({ name }) => foldName(name) === foldName(wanted));
    if (option) return option.id;
    const names = options.map(({ id, name }) => (foldName(id) === foldName(name) ? id : `${name} (${id})`));
    throw new IsardError("hardware-not-allowed", { asked: wanted, allowed: names.join(", ") || "-" });
  });
  return [...new Set(ids)];
}

/** The hardware of a desktop that has no template, cut down to what this user may have. */
export function defaultHardware(allowed: AllowedHardware): Omit<Hardware, "isos" | "floppies" | "gpus"> {
  return {
    ...withinQuota(DEFAULT_CPU_AND_MEMORY, allowed),
    bootOrder: ["disk"],
    diskBus: "default",
    networks: preferred(["default", "wireguard"], allowed.networks),
    videos: preferred(["default"], allowed.videos),
  };
}

function preferred(wanted: readonly string[], options: readonly Named[]): string[] {
  const ids = options.map(({ id }) => id);
  const found = wanted.filter((id) => ids.includes(id));
  return found.length > 0 ? found : ids.slice(0, 1);
}

/** Throws if the settings that were read back lack the change. The server answers 200 to edits that it discards. */
export function checkApplied(change: SettingsChange, { hardware, ...settings }: Settings): void {
  const { hardware: asked = {}, ...rest } = change;
  // The server stores the disk bus `default` as `virtio`.
  const diskBus = asked.diskBus === "default" && hardware.diskBus === "virtio" ? "default" : hardware.diskBus;
  const fields = [...differing(rest, settings), ...differing(asked, { ...hardware, diskBus })];
  if (fields.length > 0) throw new IsardError("edit-not-applied", { name: settings.name, fields: fields.join(", ") });
}

function differing<T extends object>(asked: Partial<T>, stored: T): string[] {
  const fields = Object.keys(asked) as (keyof T & string)[];
  return fields.filter((field) => asked[field] !== undefined && !isSame(asked[field], stored[field]));
}

function isSame(asked: unknown, stored: unknown): boolean {
  if (typeof asked === "number" && typeof stored === "number") return Math.abs(asked - stored) < MEMORY_ROUNDING_GIB;
  if (Array.isArray(asked) && Array.isArray(stored)) return sortedIds(asked) === sortedIds(stored);
  if (asked && stored && typeof asked === "object" && typeof stored === "object") {
    return differing(asked, stored).length === 0;
  }
  return asked === stored;
}

function sortedIds(list: readonly (string | Named)[]): string {
  return JSON.stringify(list.map((entry) => (typeof entry === "string" ? entry : entry.id)).sort());
}
