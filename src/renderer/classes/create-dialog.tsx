import { skipToken, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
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
import {
  type CpuAndMemory,
  CpuAndMemoryFields,
  formatCpuAndMemory,
  parseCpuAndMemory,
} from "../desktops/hardware-fields";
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
  const [typedSize, setSize] = useState<CpuAndMemory>();
  const chosen = values.templateId ? { id: values.templateId } : skipToken;
  const inherited = useQuery(trpc.templates.hardware.queryOptions(chosen)).data;
  const size = typedSize ?? (inherited && formatCpuAndMemory(inherited));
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
