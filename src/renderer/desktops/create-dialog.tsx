import { useQuery } from "@tanstack/react-query";
import { Disc3, LayoutTemplate, type LucideIcon } from "lucide-react";
import { type ReactNode, useState } from "react";
import { isoDesktopDefaults, mayBootFromIso } from "../../common/hardware";
import { NAME_LENGTH } from "../../common/limits";
import { searchMatcher } from "../../common/names/normalize";
import type { Desktop, Named } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import {
  Checkbox,
  DESCRIPTION_LIMITS,
  EmptyState,
  FieldColumns,
  FlexRow,
  FormDialog,
  Loaded,
  Muted,
  NAME_LIMITS,
  RadioCards,
  SearchInput,
  SegmentedControl,
  TextField,
  useDialogMutation,
  useFormValues,
} from "../components";
import { useLabels } from "../i18n";
import { navigate } from "../layout";
import { DiskField, useAttachableMedia } from "./device-fields";
import { CpuAndMemoryFields, formatCpuAndMemory, parseCpuAndMemory, useAllowedHardware } from "./hardware-fields";
import styles from "./page.module.css";
import { InheritedDevices, useTemplateHardware } from "./template-hardware";
import { useDesktops } from "./use-desktops";
import { useStart } from "./use-start";

const MIN_OPTIONS_FOR_SEARCH = 6;

interface CreateDesktopProps {
  templateId?: string;
  isoId?: string;
  onClose: () => void;
}

/** Creates a desktop from a template, or an empty one that boots an ISO. */
export function CreateDesktopDialog({ templateId, isoId, onClose }: CreateDesktopProps): ReactNode {
  const t = useLabels("desktopForm");
  const tHardware = useLabels("hardware");
  const tMedia = useLabels("media");
  const title = useLabels("desktops")("new");
  const client = useTRPCClient();
  const start = useStart();
  const allowed = useAllowedHardware();
  const taken = useDesktops().items?.map(({ name }) => name) ?? [];
  const templates = useQuery(useTRPC().templates.list.queryOptions());
  const isos = useAttachableMedia("iso");
  const [source, setSource] = useState<"template" | "iso">(isoId ? "iso" : "template");
  const [chosenTemplateId, setTemplateId] = useState(templateId);
  const [chosenIsoId, setIsoId] = useState(isoId);

  const fromIso = source === "iso";
  const mayNotBoot = fromIso && allowed !== undefined && !mayBootFromIso(allowed);
  const template = fromIso ? undefined : chosenOrOnly(templates.data, chosenTemplateId);
  const iso = fromIso && !mayNotBoot ? chosenOrOnly(isos.data, chosenIsoId) : undefined;
  const chosen = template ?? iso;
  const isoDefaults = iso && allowed && isoDesktopDefaults(iso, allowed);
  const { values, field } = useFormValues({
    name: chosen ? unusedName(chosen.name, taken) : "",
    description: "",
    temporary: false,
    startAfter: false,
    isoSize: isoDefaults && formatCpuAndMemory(isoDefaults),
    disk: String(isoDefaults?.diskGiB ?? ""),
  });
  const { name, description, startAfter, isoSize, disk } = values;
  const temporary = values.temporary && !fromIso;
  const { hardware, size, setSize } = useTemplateHardware(template?.id);
  const options = {
    isUndone: true,
    onSuccess(desktop: Desktop) {
      if (startAfter && !temporary) start([desktop]);
      onClose();
      navigate("desktops", desktop.id);
    },
  };
  const create = useDialogMutation(client.desktops.create.mutate, options);
  const createFromIso = useDialogMutation(client.desktops.createFromIso.mutate, options);
  const submit = (): void => {
    // Fix the suggested name. The new desktop is listed before the call ends, which would change the suggestion.
    field("name").onChange(name);
    if (iso && isoSize) {
      createFromIso.mutate({
        isoId: iso.id,
        name,
        description,
        hardware: parseCpuAndMemory(isoSize),
        diskGiB: Number(disk),
      });
    }
    if (!template) return;
    const input = { templateId: template.id, description, temporary, hardware: size && parseCpuAndMemory(size) };
    // The server names a temporary desktop, so its task shows the template's name.
    create.mutate({ ...input, name: temporary ? template.name : name });
  };
  const hasOptions = !mayNotBoot && Boolean((fromIso ? isos : templates).data?.length);
  return (
    <FormDialog
      wide
      title={title}
      submitLabel={t("create")}
      canSubmit={template !== undefined || isoDefaults !== undefined}
      busy={create.isPending || createFromIso.isPending}
      error={(fromIso ? createFromIso : create).error}
      onSubmit={submit}
      onClose={onClose}
    >
      <FlexRow>
        <SegmentedControl
          label={tHardware("source")}
          options={[
            { value: "template", label: tHardware("fromTemplate") },
            { value: "iso", label: tHardware("fromIso") },
          ]}
          value={source}
          onChange={setSource}
        />
      </FlexRow>
      {!fromIso && (
        <Loaded query={templates}>
          {(all) => (
            <SourceChoice
              label={t("template")}
              searchLabel={t("searchTemplates")}
              empty={{ icon: LayoutTemplate, title: t("noTemplates"), hint: t("noTemplatesHint") }}
              items={all}
              value={template?.id}
              onChange={setTemplateId}
            />
          )}
        </Loaded>
      )}
      {mayNotBoot && (
        <EmptyState icon={Disc3} title={tHardware("mayNotBoot")}>
          {tHardware("mayNotBootHint")}
        </EmptyState>
      )}
      {fromIso && !mayNotBoot && (
        <Loaded query={isos}>
          {(all) => (
            <SourceChoice
              label={tHardware("iso")}
              searchLabel={tMedia("search")}
              empty={{ icon: Disc3, title: tHardware("noIsos"), hint: tHardware("noIsosHint") }}
              items={all}
              value={iso?.id}
              onChange={setIsoId}
            />
          )}
        </Loaded>
      )}
      {hasOptions && !temporary && (
        <>
          <FieldColumns>
            <TextField label={t("name")} required {...NAME_LIMITS} {...field("name")} />
            <TextField label={t("description")} {...DESCRIPTION_LIMITS} {...field("description")} />
          </FieldColumns>
          {fromIso ? (
            <>
              <CpuAndMemoryFields {...field("isoSize")}>
                <DiskField {...field("disk")} />
              </CpuAndMemoryFields>
              <Muted>{tHardware("isoExplained")}</Muted>
            </>
          ) : (
            <>
              <CpuAndMemoryFields value={size} onChange={setSize} />
              <InheritedDevices hardware={hardware} />
            </>
          )}
          <Checkbox label={t("startAfter")} {...field("startAfter")} />
        </>
      )}
      {hasOptions && !fromIso && <Checkbox label={t("temporary")} hint={t("temporaryHint")} {...field("temporary")} />}
    </FormDialog>
  );
}

function chosenOrOnly<T extends Named>(items: T[] | undefined, chosenId: string | undefined): T | undefined {
  return items?.find(({ id }) => id === chosenId) ?? (items?.length === 1 ? items[0] : undefined);
}

interface SourceChoiceProps {
  label: string;
  searchLabel: string;
  empty: { icon: LucideIcon; title: string; hint: string };
  items: (Named & { description: string; ownerName?: string | null })[];
  value: string | undefined;
  onChange: (id: string) => void;
}

/** The list of templates or of ISOs. */
function SourceChoice({ label, searchLabel, empty, items, value, onChange }: SourceChoiceProps): ReactNode {
  const [search, setSearch] = useState("");
  if (items.length === 0) {
    return (
      <EmptyState icon={empty.icon} title={empty.title}>
        {empty.hint}
      </EmptyState>
    );
  }
  const matches = searchMatcher(search);
  const options = items
    .filter(({ id, name, description, ownerName = null }) => id === value || matches(name, description, ownerName))
    .map(({ id, name, description, ownerName }) => ({
      value: id,
      label: name,
      hint: [description, ownerName].filter(Boolean).join(" · "),
    }));
  return (
    <>
      {items.length >= MIN_OPTIONS_FOR_SEARCH && (
        <SearchInput label={searchLabel} value={search} onChange={setSearch} />
      )}
      <div className={styles.templates}>
        <RadioCards label={label} options={options} value={value} onChange={onChange} />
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
