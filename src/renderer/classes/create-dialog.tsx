import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Roster } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import {
  Checkbox,
  DESCRIPTION_LIMITS,
  FieldColumns,
  FormDialog,
  NAME_LIMITS,
  SelectField,
  TextField,
  useDialogMutation,
  useFormValues,
} from "../components";
import { CpuAndMemoryFields, parseCpuAndMemory } from "../desktops/hardware-fields";
import { useTemplateHardware } from "../desktops/template-hardware";
import { useLabels } from "../i18n";
import { navigate } from "../layout";
import { PeoplePicker } from "../people/people-picker";
import { useReloadClasses } from "./use-classes";

const NOBODY: Roster = { groups: [], users: [] };

export function CreateClassDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useLabels("classes");
  const trpc = useTRPC();
  const reload = useReloadClasses();
  const templates = useQuery(trpc.templates.list.queryOptions());
  const { values, field } = useFormValues({
    name: "",
    description: "",
    desktopName: "",
    templateId: "",
    roster: NOBODY,
    visible: true,
  });
  const { size, setSize } = useTemplateHardware(values.templateId);
  const onSuccess = async (id: string): Promise<void> => {
    await reload();
    onClose();
    navigate("classes", id);
  };
  const create = useDialogMutation(useTRPCClient().classes.create.mutate, { onSuccess });

  const options = [
    { value: "", label: t("chooseTemplate"), disabled: true },
    ...(templates.data ?? []).map(({ id, name }) => ({ value: id, label: name })),
  ];
  return (
    <FormDialog
      wide
      title={t("newClass")}
      description={t("createHint")}
      submitLabel={t("create")}
      canSubmit={values.roster.groups.length + values.roster.users.length > 0}
      busy={create.isPending}
      error={create.error ?? templates.error}
      onSubmit={() => create.mutate({ ...values, hardware: size && parseCpuAndMemory(size) })}
      onClose={onClose}
    >
      <FieldColumns>
        <TextField label={t("name")} required {...NAME_LIMITS} {...field("name")} />
        <SelectField label={t("template")} required options={options} {...field("templateId")} />
      </FieldColumns>
      <FieldColumns>
        <TextField label={t("description")} {...DESCRIPTION_LIMITS} {...field("description")} />
        <TextField label={t("desktopName")} hint={t("desktopNameHint")} {...NAME_LIMITS} {...field("desktopName")} />
      </FieldColumns>
      <CpuAndMemoryFields value={size} onChange={setSize} />
      <PeoplePicker {...field("roster")} />
      <Checkbox label={t("visibleNow")} {...field("visible")} />
    </FormDialog>
  );
}
