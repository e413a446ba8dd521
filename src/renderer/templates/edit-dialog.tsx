import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Template } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { Banner, Checkbox, FormDialog, Loaded, useDialogMutation, useFormValues } from "../components";
import { CpuAndMemoryFields, formatCpuAndMemory, parseCpuAndMemory } from "../desktops/hardware-fields";
import { useLabels } from "../i18n";
import { NameFields } from "./name-fields";
import { useRefreshTemplates } from "./use-templates";

/** Edits a template. It sends only the edited fields, so that it cannot undo a change made elsewhere. */
export function EditTemplateDialog({ template, onClose }: { template: Template; onClose: () => void }): ReactNode {
  const t = useLabels("templates");
  const { templates } = useTRPC();
  const { id } = template;
  const refresh = useRefreshTemplates();
  const hardware = useQuery(templates.hardware.queryOptions({ id }, { gcTime: 0 }));

  const { name, description, enabled } = template;
  const { values, edited, field } = useFormValues({
    name,
    description,
    enabled,
    size: hardware.data && formatCpuAndMemory(hardware.data),
  });
  const { size, ...change } = edited;
  const edit = useDialogMutation(useTRPCClient().templates.edit.mutate, {
    onSuccess: onClose,
    onSettled: () => void refresh(),
  });

  return (
    <FormDialog
      title={t("editTitle", { name })}
      description={t("editExplained")}
      submitLabel={t("save")}
      busy={edit.isPending}
      error={edit.error}
      onSubmit={() => edit.mutate({ id, change: { ...change, hardware: size && parseCpuAndMemory(size) } })}
      onClose={onClose}
    >
      <NameFields field={field} />
      <Loaded query={hardware}>{() => <CpuAndMemoryFields {...field("size")} isStored={!size} />}</Loaded>
      <Checkbox label={t("enabled")} {...field("enabled")} />
      {enabled && !values.enabled && <Banner tone="warning">{t("disabling")}</Banner>}
    </FormDialog>
  );
}
