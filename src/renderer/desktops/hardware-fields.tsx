import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { MIN_MEMORY_GIB } from "../../common/limits";
import type { AllowedHardware, Hardware } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { FieldColumns, TextField } from "../components";
import { useLabels } from "../i18n";

/** The processors and memory of a form, as the text that was typed. */
export interface CpuAndMemory {
  vcpus: string;
  memoryGiB: string;
}

export function useAllowedHardware(): AllowedHardware | undefined {
  return useQuery(useTRPC().desktops.allowedHardware.queryOptions()).data;
}

export function formatCpuAndMemory({ vcpus, memoryGiB }: Pick<Hardware, "vcpus" | "memoryGiB">): CpuAndMemory {
  return { vcpus: String(vcpus), memoryGiB: String(memoryGiB) };
}

export function parseCpuAndMemory({ vcpus, memoryGiB }: CpuAndMemory): Pick<Hardware, "vcpus" | "memoryGiB"> {
  return { vcpus: Number(vcpus), memoryGiB: Number(memoryGiB) };
}

/** Fields for processors and memory, limited to what the user may have. They are hidden until there is a value. */
export function CpuAndMemoryFields({
  value,
  onChange,
  isStored,
  children,
}: {
  value: CpuAndMemory | undefined;
  onChange: (value: CpuAndMemory) => void;
  /** The value is the unchanged one of a desktop or template, which may be above the limits. */
  isStored?: boolean;
  /** More fields for the same row. */
  children?: ReactNode;
}): ReactNode {
  const t = useLabels("desktopForm");
  const allowed = useAllowedHardware();
  if (!value) return null;
  const limit = (max: number | null | undefined): { max?: number; hint?: string } =>
    max ? { max: isStored ? undefined : max, hint: t("atMost", { max }) } : {};
  return (
    <FieldColumns>
      <TextField
        label={t("vcpus")}
        type="number"
        required
        min={1}
        {...limit(allowed?.maxVcpus)}
        value={value.vcpus}
        onChange={(vcpus) => onChange({ ...value, vcpus })}
      />
      <TextField
        label={t("memoryField")}
        type="number"
        required
        min={MIN_MEMORY_GIB}
        step="any"
        {...limit(allowed?.maxMemoryGiB)}
        value={value.memoryGiB}
        onChange={(memoryGiB) => onChange({ ...value, memoryGiB })}
      />
      {children}
    </FieldColumns>
  );
}
