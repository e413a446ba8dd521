import { type ReactNode, useState } from "react";
import type { Template } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { FormDialog, NAME_LIMITS, TextField, useDialogMutation, useToast } from "../components";
import { useLabels } from "../i18n";
import { useRefreshTemplates } from "./use-templates";

export function ConvertDialog({ template, onClose }: { template: Template; onClose: () => void }): ReactNode {
  const t = useLabels("templateConversion");
  const toast = useToast();
  const refresh = useRefreshTemplates();
  const [name, setName] = useState(template.name);
  const onSuccess = (): void => {
    toast({ tone: "success", title: t("converted", { name }) });
    onClose();
  };
  const convert = useDialogMutation(useTRPCClient().templates.convertToDesktop.mutate, {
    onSuccess,
    onSettled: () => void refresh(),
  });
  return (
    <FormDialog
      title={t("convertTitle", { name: template.name })}
      description={t("convertExplained")}
      submitLabel={t("convert")}
      busy={convert.isPending}
      error={convert.error}
      onSubmit={() => convert.mutate({ id: template.id, name })}
      onClose={onClose}
    >
      <TextField label={t("desktopName")} required {...NAME_LIMITS} value={name} onChange={setName} />
    </FormDialog>
  );
}
