import type { AllowedHardware, Hardware, Media, Named } from "./model";

type CpuAndMemory = Pick<Hardware, "vcpus" | "memoryGiB">;

/** The network that SSH and RDP need. */
const WIREGUARD = "wireguard";

/** The least that a new desktop gets, unless the user asks for less or the quota is lower. */
export const DEFAULT_CPU_AND_MEMORY = { vcpus: 2, memoryGiB: 4 } as const;

/** Lowers processors and memory to what the user may have. */
export function withinQuota({ vcpus, memoryGiB }: CpuAndMemory, allowed: AllowedHardware | undefined): CpuAndMemory {
  return {
    vcpus: Math.min(vcpus, allowed?.maxVcpus ?? Infinity),
    memoryGiB: Math.min(memoryGiB, allowed?.maxMemoryGiB ?? Infinity),
  };
}

/** The networks of a new desktop: those of its template and WireGuard, as far as the user may have them. */
export function inheritedNetworks(template: Hardware, allowed: AllowedHardware): string[] {
  return [...new Set([...template.networks, WIREGUARD])].filter((id) => allowed.networks.some((one) => one.id === id));
}

export function mayBootFromIso(allowed: AllowedHardware): boolean {
  return allowed.bootOrder.some(({ id }) => id === "iso");
}

/** Whether a desktop that boots only from an ISO is losing its last one. It must then boot from its disk. */
export function losesBootIso(bootOrder: string[], newIsos: readonly unknown[] | undefined): boolean {
  return newIsos?.length === 0 && bootOrder.join() === "iso";
}

/** Whether media can be put in a drive of this kind. */
export function isAttachable({ kind, state }: Media, drive: "iso" | "floppy"): boolean {
  return kind === drive && state === "Downloaded";
}

/** Whether an ISO seems to be a Windows installer, by its name. */
export function isWindowsIso({ name }: Named): boolean {
  return /(^|[^a-z])(windows|win[ _-]?\d)/i.test(name);
}

/**
 * The default hardware of an empty desktop that boots this ISO. Windows 11 needs a disk of 64 GiB, and its installer
 * has no virtio driver.
 */
export function isoDesktopDefaults(
  iso: Named,
  allowed: AllowedHardware,
): CpuAndMemory & { diskGiB: number; diskBus: string } {
  const [diskGiB, bus] = isWindowsIso(iso) ? [64, "sata"] : [40, "virtio"];
  return {
    ...withinQuota(DEFAULT_CPU_AND_MEMORY, allowed),
    diskGiB: Math.min(diskGiB, allowed.maxDiskGB ?? Infinity),
    diskBus: allowed.diskBuses.some(({ id }) => id === bus) ? bus : "default",
  };
}
