import { DEFAULT_CPU_AND_MEMORY, inheritedNetworks, withinQuota } from "../../../common/hardware";
import { msg } from "../../../common/messages/message";
import type { AllowedHardware, Hardware } from "../../../common/model";
import type { OperationContext } from "../operations/operation-context";

interface HardwareSources {
  template: Hardware;
  /** The hardware that the user asked for, already checked. */
  asked: Partial<Hardware>;
  allowed: AllowedHardware;
}

/** The hardware to request for a new desktop. The fields that it leaves out come from the template. */
export function newDesktopHardware({ template, asked, allowed }: HardwareSources): Partial<Hardware> {
  const vcpus = Math.max(template.vcpus, DEFAULT_CPU_AND_MEMORY.vcpus);
  const memoryGiB = Math.max(template.memoryGiB, DEFAULT_CPU_AND_MEMORY.memoryGiB);
  return { ...withinQuota({ vcpus, memoryGiB }, allowed), networks: inheritedNetworks(template, allowed), ...asked };
}

/** The hardware to request for a class's desktops. It has no floor, since every student's quota must allow it. */
export function classDesktopHardware({ template, asked, allowed }: HardwareSources): Partial<Hardware> {
  return { ...withinQuota(template, allowed), networks: inheritedNetworks(template, allowed), ...asked };
}

/** Tells the user which of a template's hardware they may not have, since the server drops it silently. */
export function reportReducedHardware(
  { template, asked, allowed }: HardwareSources,
  { prompter }: OperationContext,
): void {
  const { vcpus, memoryGiB } = withinQuota(template, allowed);
  if (asked.vcpus === undefined && vcpus < template.vcpus) {
    prompter?.notify(msg("hardware-vcpus-reduced", { has: template.vcpus, limit: vcpus }));
  }
  if (asked.memoryGiB === undefined && memoryGiB < template.memoryGiB) {
    prompter?.notify(msg("hardware-memory-reduced", { has: template.memoryGiB, limit: memoryGiB }));
  }
  const dropped = (["networks", "videos", "bootOrder", "gpus"] as const).flatMap((field) =>
    asked[field] ? [] : template[field].filter((id) => !allowed[field].some((option) => option.id === id)),
  );
  if (dropped.length > 0) prompter?.notify(msg("hardware-dropped", { names: dropped.join(", ") }));
}
