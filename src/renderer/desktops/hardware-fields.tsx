import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { AllowedHardware } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { FieldColumns, TextField } from "../components";
import { useLabels } from "../i18n";

/** As typed. */
export interface CpuAndMemory {
  vcpus: string;
  memoryGiB: string;
}

export function useAllowedHardware(): AllowedHardware | undefined {
  return useQuery(useTRPC().desktops.allowedHardware.queryOptions()).data;
}

export function parseCpuAndMemory({ vcpus, memoryGiB }: CpuAndMemory): { vcpus: number; memoryGiB: number } {
  return { vcpus: Number(vcpus), memoryGiB: Number(memoryGiB) };
}

/** Processors and memory, within what this user may have. */
export function CpuAndMemoryFields({
  size,
  onChange,
}: {
  size: CpuAndMemory;
  onChange: (size: CpuAndMemory) => void;
}): ReactNode {
  const t = useLabels("desktopForm");
  const allowed = useAllowedHardware();
  const limit = (max: number | null | undefined): { max?: number; hint?: string } =>
    max ? { max, hint: t("atMost", { max }) } : {};
  return (
    <FieldColumns>
      <TextField
        label={t("vcpus")}
        type="number"
        required
        min={1}
        {...limit(allowed?.maxVcpus)}
        value={size.vcpus}
        onChange={(vcpus) => onChange({ ...size, vcpus })}
      />
      <TextField
        label={t("memoryField")}
        type="number"
        required
        min={0.025}
        step="any"
        {...limit(allowed?.maxMemoryGiB)}
        value={size.memoryGiB}
        onChange={(memoryGiB) => onChange({ ...size, memoryGiB })}
      />
    </FieldColumns>
  );
}
