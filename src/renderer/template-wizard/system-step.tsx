import type { ReactNode } from "react";
import { RadioCards, TextField } from "../components";
import { useLabels } from "../i18n";
import type { WizardStepProps, WizardSystem } from "./values";

/** Props for a field that needs an HTTPS address. The server requires one, and this checks it before the next step. */
export const HTTPS_ADDRESS = { type: "url", pattern: "https://.+", placeholder: "https://", required: true } as const;

export function SystemStep({ values, field }: WizardStepProps): ReactNode {
  const t = useLabels("templateWizard");
  return (
    <>
      <RadioCards<WizardSystem>
        label={t("whichSystem")}
        {...field("system")}
        options={[
          { value: "fedora-server", label: "Fedora Server", hint: t("fedoraServerHint") },
          { value: "ubuntu-server", label: "Ubuntu Server LTS", hint: t("ubuntuServerHint") },
          { value: "fedora-workstation", label: "Fedora Workstation", hint: t("workstationHint") },
          { value: "other", label: t("otherIso"), hint: t("otherIsoHint") },
        ]}
      />
      {values.system === "other" && <TextField label={t("isoUrl")} {...HTTPS_ADDRESS} {...field("isoUrl")} />}
    </>
  );
}
