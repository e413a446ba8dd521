import { useQuery } from "@tanstack/react-query";
import { LayoutTemplate } from "lucide-react";
import { type ReactNode, useState } from "react";
import { NAME_LENGTH } from "../../common/limits";
import { searchMatcher } from "../../common/names/normalize";
import type { Template } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import {
  Checkbox,
  DESCRIPTION_LIMITS,
  EmptyState,
  FieldColumns,
  FormDialog,
  Loaded,
  NAME_LIMITS,
  RadioCards,
  SearchInput,
  TextField,
  useDialogMutation,
  useFormValues,
} from "../components";
import { useLabels } from "../i18n";
import { navigate } from "../layout";
import { CpuAndMemoryFields, parseCpuAndMemory } from "./hardware-fields";
import styles from "./page.module.css";
import { InheritedDevices, useTemplateHardware } from "./template-hardware";
import { useDesktops } from "./use-desktops";
import { useStart } from "./use-start";

const MIN_TEMPLATES_FOR_SEARCH = 6;

export function CreateDesktopDialog({ templateId, onClose }: { templateId?: string; onClose: () => void }): ReactNode {
  const t = useLabels("desktopForm");
  const title = useLabels("desktops")("new");
  const trpc = useTRPC();
  const start = useStart();
  const taken = useDesktops().items?.map(({ name }) => name) ?? [];
  const templates = useQuery(trpc.templates.list.queryOptions());
  const [chosenId, setChosenId] = useState(templateId);

  const template =
    templates.data?.find(({ id }) => id === chosenId) ?? (templates.data?.length === 1 ? templates.data[0] : undefined);
  const { values, field } = useFormValues({
    name: template ? unusedName(template.name, taken) : "",
    description: "",
    temporary: false,
    startAfter: false,
  });
  const { name, description, temporary, startAfter } = values;
  const { hardware, size, setSize } = useTemplateHardware(template?.id);
  const create = useDialogMutation(useTRPCClient().desktops.create.mutate, {
    isUndone: true,
    onSuccess(desktop) {
      if (startAfter && !temporary) start([desktop]);
      onClose();
      navigate("desktops", desktop.id);
    },
  });
  const submit = (): void => {
    // Fix the suggested name. The new desktop is listed before the call ends, which would change the suggestion.
    field("name").onChange(name);
    if (!template) return;
    const input = { templateId: template.id, description, temporary, hardware: size && parseCpuAndMemory(size) };
    // The server names a temporary desktop, so its task shows the template's name.
    create.mutate({ ...input, name: temporary ? template.name : name });
  };
  return (
    <FormDialog
      wide
      title={title}
      submitLabel={t("create")}
      canSubmit={template !== undefined}
      busy={create.isPending}
      error={create.error}
      onSubmit={submit}
      onClose={onClose}
    >
      <Loaded query={templates}>
        {(all) => <TemplateChoice templates={all} value={template?.id} onChange={setChosenId} />}
      </Loaded>
      {templates.data && templates.data.length > 0 && (
        <>
          {!temporary && (
            <>
              <FieldColumns>
                <TextField label={t("name")} required {...NAME_LIMITS} {...field("name")} />
                <TextField label={t("description")} {...DESCRIPTION_LIMITS} {...field("description")} />
              </FieldColumns>
              <CpuAndMemoryFields value={size} onChange={setSize} />
              <InheritedDevices hardware={hardware} />
              <Checkbox label={t("startAfter")} {...field("startAfter")} />
            </>
          )}
          <Checkbox label={t("temporary")} hint={t("temporaryHint")} {...field("temporary")} />
        </>
      )}
    </FormDialog>
  );
}

function TemplateChoice({
  templates,
  value,
  onChange,
}: {
  templates: Template[];
  value: string | undefined;
  onChange: (id: string) => void;
}): ReactNode {
  const t = useLabels("desktopForm");
  const [search, setSearch] = useState("");
  if (templates.length === 0) {
    return (
      <EmptyState icon={LayoutTemplate} title={t("noTemplates")}>
        {t("noTemplatesHint")}
      </EmptyState>
    );
  }
  const matches = searchMatcher(search);
  const options = templates
    .filter(({ id, name, description, ownerName }) => id === value || matches(name, description, ownerName))
    .map(({ id, name, description, ownerName }) => ({
      value: id,
      label: name,
      hint: [description, ownerName].filter(Boolean).join(" · "),
    }));
  return (
    <>
      {templates.length >= MIN_TEMPLATES_FOR_SEARCH && (
        <SearchInput label={t("searchTemplates")} value={search} onChange={setSearch} />
      )}
      <div className={styles.templates}>
        <RadioCards label={t("template")} options={options} value={value} onChange={onChange} />
      </div>
    </>
  );
}

function unusedName(wanted: string, taken: string[]): string {
  const base = wanted.slice(0, NAME_LENGTH.max - " 999".length);
  let name = base;
  for (let number = 2; taken.includes(name); number++) name = `${base} ${number}`;
  return name;
}
