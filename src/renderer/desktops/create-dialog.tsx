import { useMutation, useQuery } from "@tanstack/react-query";
import { LayoutTemplate } from "lucide-react";
import { type ReactNode, useState } from "react";
import { searchMatcher } from "../../common/names/normalize";
import type { Template } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import {
  Checkbox,
  EmptyState,
  FieldColumns,
  FormDialog,
  Loaded,
  RadioCards,
  SearchInput,
  TextField,
} from "../components";
import { useLabels } from "../i18n";
import { navigate } from "../layout";
import { type CpuAndMemory, CpuAndMemoryFields, parseCpuAndMemory, useAllowedHardware } from "./hardware-fields";
import styles from "./page.module.css";
import { useDesktops } from "./use-desktops";
import { useStart } from "./use-start";

/** As `isard create` gives. */
const USUAL = { vcpus: 2, memoryGiB: 4 };
const MIN_TEMPLATES_FOR_SEARCH = 6;

export function CreateDesktopDialog({ templateId, onClose }: { templateId?: string; onClose: () => void }): ReactNode {
  const t = useLabels("desktopForm");
  const title = useLabels("desktops")("new");
  const trpc = useTRPC();
  const start = useStart();
  const allowed = useAllowedHardware();
  const taken = useDesktops().items?.map(({ name }) => name) ?? [];
  const templates = useQuery(trpc.library.templates.list.queryOptions());
  const [chosenId, setChosenId] = useState(templateId);
  const [typedName, setName] = useState<string>();
  const [description, setDescription] = useState("");
  const [typedSize, setSize] = useState<CpuAndMemory>();
  const [temporary, setTemporary] = useState(false);
  const [startAfter, setStartAfter] = useState(false);
  const create = useMutation(
    trpc.desktops.create.mutationOptions({
      onSuccess(desktop) {
        if (startAfter && !temporary) start([desktop]);
        onClose();
        navigate("desktops", desktop.id);
      },
    }),
  );

  const template =
    templates.data?.find(({ id }) => id === chosenId) ?? (templates.data?.length === 1 ? templates.data[0] : undefined);
  const name = typedName ?? (template ? unusedName(template.name, taken) : "");
  const size = typedSize ?? {
    vcpus: String(Math.min(USUAL.vcpus, allowed?.maxVcpus ?? Infinity)),
    memoryGiB: String(Math.min(USUAL.memoryGiB, allowed?.maxMemoryGiB ?? Infinity)),
  };
  const submit = (): void => {
    // The new desktop is listed before the call ends, and its name must not move on meanwhile.
    setName(name);
    if (template)
      create.mutate({ templateId: template.id, name, description, temporary, hardware: parseCpuAndMemory(size) });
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
                <TextField label={t("name")} required minLength={4} maxLength={50} value={name} onChange={setName} />
                <TextField label={t("description")} maxLength={255} value={description} onChange={setDescription} />
              </FieldColumns>
              <CpuAndMemoryFields size={size} onChange={setSize} />
              <Checkbox label={t("startAfter")} checked={startAfter} onChange={setStartAfter} />
            </>
          )}
          <Checkbox label={t("temporary")} hint={t("temporaryHint")} checked={temporary} onChange={setTemporary} />
        </>
      )}
    </FormDialog>
  );
}

export function TemplateChoice({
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
  const base = wanted.slice(0, 46);
  let name = base;
  for (let number = 2; taken.includes(name); number++) name = `${base} ${number}`;
  return name;
}
