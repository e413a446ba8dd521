import type { ReactNode } from "react";
import { Checkbox, NAME_LIMITS, TextField } from "../components";
import { CpuAndMemoryFields, useAllowedHardware } from "../desktops/hardware-fields";
import { useLabels } from "../i18n";
import type { WizardStepProps } from "./values";

export function HardwareStep({ field }: WizardStepProps): ReactNode {
  const t = useLabels("templateWizard");
  const maxDiskGB = useAllowedHardware()?.maxDiskGB ?? undefined;
  return (
    <>
      <TextField label={t("name")} hint={t("nameHint")} {...NAME_LIMITS} {...field("name")} />
      <CpuAndMemoryFields {...field("size")} />
      <TextField label={t("disk")} type="number" min={1} max={maxDiskGB} required {...field("diskGB")} />
      <Checkbox label={t("promote")} hint={t("promoteHint")} {...field("promote")} />
    </>
  );
}
