import type { AllowedHardware, Hardware } from "./model";

/** Length of the name of a desktop, template, media or class. It holds on both server generations. */
export const NAME_LENGTH = { min: 4, max: 50 } as const;
export const MAX_DESCRIPTION_LENGTH = 255;
export const MIN_MEMORY_GIB = 0.025;
export const MAX_PORT = 65_535;

/** The processors and memory of a new desktop, lowered to what the user may have. */
export function defaultCpuAndMemory(allowed: AllowedHardware | undefined): Pick<Hardware, "vcpus" | "memoryGiB"> {
  return {
    vcpus: Math.min(2, allowed?.maxVcpus ?? Infinity),
    memoryGiB: Math.min(4, allowed?.maxMemoryGiB ?? Infinity),
  };
}

/** How much of a guest's stdout, and of its stderr, a result of `exec` holds. */
export const MAX_EXEC_OUTPUT_BYTES = 10_000_000;
