import type { ReactNode } from "react";
import { Checkbox, TextField } from "../components";
import { CpuAndMemoryFields, useAllowedHardware } from "../desktops/hardware-fields";
import { useLabels } from "../i18n";
import type { WizardStepProps } from "./values";

export function HardwareStep({ values, bind }: WizardStepProps): ReactNode {
  const t = useLabels("templateWizard");
  const maxDiskGB = useAllowedHardware()?.maxDiskGB ?? undefined;
  return (
    <>
      <TextField label={t("name")} hint={t("nameHint")} minLength={4} maxLength={50} {...bind("name")} />
      <CpuAndMemoryFields size={values.size} onChange={bind("size").onChange} />
      <TextField label={t("disk")} type="number" min={1} max={maxDiskGB} required {...bind("diskGB")} />
      <Checkbox
        label={t("promote")}
        hint={t("promoteHint")}
        checked={values.promote}
        onChange={bind("promote").onChange}
      />
    </>
  );
}
