import { IsardError } from "../../../common/errors";
import type { AllowedHardware } from "../../../common/model";
import { checkInstallerHardware } from "../desktops/create-from-iso";
import type { StoredBuild } from "./build-store";

export type BuildHardware = StoredBuild["hardware"];

/** The default hardware of a build's desktop, reduced to the user's limits. */
export function defaultBuildHardware(allowed: AllowedHardware): BuildHardware {
  const buses = allowed.diskBuses.map(({ id }) => id);
  return {
    vcpus: Math.min(4, allowed.maxVcpus ?? Infinity),
    memoryGiB: Math.min(8, allowed.maxMemoryGiB ?? Infinity),
    diskGB: Math.min(100, allowed.maxDiskGB ?? Infinity),
    diskBus: buses.includes("virtio") ? "virtio" : (buses[0] ?? "default"),
  };
}

export function checkBuildHardware(hardware: BuildHardware, allowed: AllowedHardware): BuildHardware {
  const { maxDiskGB: limit } = allowed;
  if (limit !== null && hardware.diskGB > limit) {
    throw new IsardError("build-disk-too-large", { asked: hardware.diskGB, limit });
  }
  // This also checks that the user may boot an ISO, before gigabytes are downloaded.
  return checkInstallerHardware(hardware, allowed);
}
