import { useMutation, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Template } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { Banner, Checkbox, FormDialog, Loaded } from "../components";
import { type CpuAndMemory, CpuAndMemoryFields, parseCpuAndMemory } from "../desktops/hardware-fields";
import { useLabels } from "../i18n";
import { type NameAndDescription, NameFields } from "./name-fields";
import { useRefreshTemplates } from "./use-templates";

export function EditTemplateDialog({ template, onClose }: { template: Template; onClose: () => void }): ReactNode {
  const t = useLabels("templates");
  const { templates } = useTRPC().library;
  const { id } = template;
  const refresh = useRefreshTemplates();
  const hardware = useQuery(templates.hardware.queryOptions({ id }, { gcTime: 0 }));
  // Only what was touched is sent, so nothing else can be lost.
  const [naming, setNaming] = useState<NameAndDescription>();
  const [size, setSize] = useState<CpuAndMemory>();
  const [enabled, setEnabled] = useState(template.enabled);
  const edit = useMutation(templates.edit.mutationOptions({ onSuccess: onClose, onSettled: () => void refresh() }));
  const { name, description } = naming ?? template;

  return (
    <FormDialog
      title={t("editTitle", { name: template.name })}
      description={t("editExplained")}
      submitLabel={t("save")}
      busy={edit.isPending}
      error={edit.error}
      onSubmit={() => edit.mutate({ id, change: { ...naming, enabled, hardware: size && parseCpuAndMemory(size) } })}
      onClose={onClose}
    >
      <NameFields value={{ name, description }} onChange={setNaming} />
      <Loaded query={hardware}>
        {({ vcpus, memoryGiB }) => (
          <CpuAndMemoryFields
            size={size ?? { vcpus: String(vcpus), memoryGiB: String(memoryGiB) }}
            onChange={setSize}
          />
        )}
      </Loaded>
      <Checkbox label={t("enabled")} checked={enabled} onChange={setEnabled} />
      {template.enabled && !enabled && <Banner tone="warning">{t("disabling")}</Banner>}
    </FormDialog>
  );
}
