import type { AllowedHardware, Hardware } from "./model";

type CpuAndMemory = Pick<Hardware, "vcpus" | "memoryGiB">;

/** The network that SSH and RDP need. */
const WIREGUARD = "wireguard";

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
