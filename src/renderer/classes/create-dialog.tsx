import { skipToken, useMutation, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Roster } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { Checkbox, FieldColumns, FormDialog, SelectField, TextField } from "../components";
import { type CpuAndMemory, CpuAndMemoryFields, parseCpuAndMemory } from "../desktops/hardware-fields";
import { useLabels } from "../i18n";
import { navigate } from "../layout";
import { PeoplePicker } from "../people/people-picker";
import { useReloadClasses } from "./use-classes";

const NAME_LENGTH = { minLength: 4, maxLength: 50 };

export function CreateClassDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useLabels("classes");
  const trpc = useTRPC();
  const reload = useReloadClasses();
  const templates = useQuery(trpc.library.templates.list.queryOptions());
  const [words, setWords] = useState({ name: "", description: "", desktopName: "", templateId: "" });
  const [roster, setRoster] = useState<Roster>({ groups: [], users: [] });
  const [visible, setVisible] = useState(true);
  const [typedSize, setSize] = useState<CpuAndMemory>();
  const chosen = words.templateId ? { id: words.templateId } : skipToken;
  const inherited = useQuery(trpc.library.templates.hardware.queryOptions(chosen)).data;
  const size = typedSize ?? (inherited && { vcpus: String(inherited.vcpus), memoryGiB: String(inherited.memoryGiB) });
  const onSuccess = async (id: string): Promise<void> => {
    await reload();
    onClose();
    navigate("classes", id);
  };
  const create = useMutation(trpc.classes.create.mutationOptions({ onSuccess }));
  const field = (key: keyof typeof words) => ({
    value: words[key],
    onChange: (value: string) => setWords({ ...words, [key]: value }),
  });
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
      canSubmit={roster.groups.length + roster.users.length > 0}
      busy={create.isPending}
      error={create.error ?? templates.error}
      onSubmit={() => create.mutate({ ...words, roster, visible, hardware: size && parseCpuAndMemory(size) })}
      onClose={onClose}
    >
      <FieldColumns>
        <TextField label={t("name")} required {...NAME_LENGTH} {...field("name")} />
        <SelectField label={t("template")} required options={options} {...field("templateId")} />
      </FieldColumns>
      <FieldColumns>
        <TextField label={t("description")} maxLength={255} {...field("description")} />
        <TextField label={t("desktopName")} hint={t("desktopNameHint")} {...NAME_LENGTH} {...field("desktopName")} />
      </FieldColumns>
      {size && <CpuAndMemoryFields size={size} onChange={setSize} />}
      <PeoplePicker value={roster} onChange={setRoster} />
      <Checkbox label={t("visibleNow")} checked={visible} onChange={setVisible} />
    </FormDialog>
  );
}
