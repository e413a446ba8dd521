import type { ReactNode } from "react";
import type { Template } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { Checkbox, FormDialog, useDialogMutation, useFormValues } from "../components";
import { useLabels } from "../i18n";
import { NameFields } from "./name-fields";
import { useRefreshTemplates } from "./use-templates";

export function DuplicateDialog({ template, onClose }: { template: Template; onClose: () => void }): ReactNode {
  const t = useLabels("templateConversion");
  const tTemplates = useLabels("templates");
  const refresh = useRefreshTemplates();
  const { id, name, description } = template;
  const { values, field } = useFormValues({ name: t("copyName", { name }), description, enabled: true });
  const duplicate = useDialogMutation(useTRPCClient().templates.duplicate.mutate, {
    onSuccess: onClose,
    onSettled: () => void refresh(),
  });
  return (
    <FormDialog
      title={t("duplicateTitle", { name })}
      description={t("duplicateExplained")}
      submitLabel={t("duplicate")}
      busy={duplicate.isPending}
      error={duplicate.error}
      onSubmit={() => duplicate.mutate({ id, ...values })}
      onClose={onClose}
    >
      <NameFields field={field} />
      <Checkbox label={tTemplates("enabled")} {...field("enabled")} />
    </FormDialog>
  );
}
