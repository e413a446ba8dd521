import { useQuery } from "@tanstack/react-query";
import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { inheritedNetworks } from "../../common/hardware";
import { type LabMachine, MAX_LAB_MACHINES } from "../../common/labs";
import { useTRPC } from "../api/trpc";
import {
  Button,
  Checkbox,
  ErrorBanner,
  type FieldBinding,
  FieldColumns,
  FieldGroup,
  FlexRow,
  SelectField,
  TextField,
} from "../components";
import {
  type CpuAndMemory,
  CpuAndMemoryFields,
  formatCpuAndMemory,
  parseCpuAndMemory,
  useAllowedHardware,
} from "../desktops/hardware-fields";
import { useTemplateHardware } from "../desktops/template-hardware";
import { useLabels } from "../i18n";
import styles from "./machine-rows.module.css";

/** One machine in the form of a class. Hardware that is undefined is the template's. */
export interface MachineRow {
  /** The row's key for React, which stays while its name is typed. */
  key: string;
  /** It is undefined for the only machine of a class that needs no lab file. */
  name?: string;
  /** It is set for a machine that exists, whose template cannot change. */
  stored?: { name: string; templateName: string };
  templateId: string;
  size?: CpuAndMemory;
  networks?: string[];
}

export function newMachineRow(name?: string): MachineRow {
  return { key: crypto.randomUUID(), name, templateId: "" };
}

export function toMachineRow({ name, template, vcpus, memory, networks }: LabMachine): MachineRow {
  const size = vcpus && memory ? formatCpuAndMemory({ vcpus, memoryGiB: memory }) : undefined;
  return { ...newMachineRow(name), templateId: template, size, networks };
}

export function fromMachineRow({ name = "desktop", stored, templateId, size, networks }: MachineRow): LabMachine {
  const { vcpus, memoryGiB: memory } = size ? parseCpuAndMemory(size) : { vcpus: undefined, memoryGiB: undefined };
  return { name: name.trim(), previousName: stored?.name, template: templateId, vcpus, memory, networks };
}

/** The machines that each student gets, a row for each. */
export function MachineRows({ value: rows, onChange }: FieldBinding<MachineRow[]>): ReactNode {
  const t = useLabels("labs");
  const add = (): void => onChange([...rows.map((row) => ({ ...row, name: row.name ?? "" })), newMachineRow("")]);
  return (
    <>
      {rows.map((row, index) => (
        <MachineFields
          key={row.key}
          number={index + 1}
          value={row}
          onChange={(changed) => onChange(rows.map((each) => (each === row ? changed : each)))}
          onRemove={rows.length > 1 ? () => onChange(rows.filter((each) => each !== row)) : undefined}
        />
      ))}
      <FlexRow>
        <Button size="small" icon={Plus} disabled={rows.length >= MAX_LAB_MACHINES} onClick={add}>
          {t("addMachine")}
        </Button>
      </FlexRow>
    </>
  );
}

interface MachineFieldsProps extends FieldBinding<MachineRow> {
  number: number;
  onRemove?: () => void;
}

function MachineFields({ number, value: row, onChange, onRemove }: MachineFieldsProps): ReactNode {
  const t = useLabels("labs");
  const tClass = useLabels("classes");
  const templates = useQuery(useTRPC().templates.list.queryOptions());
  const allowed = useAllowedHardware();
  const template = useTemplateHardware(row.stored ? undefined : row.templateId);
  const networks = row.networks ?? (template.hardware && allowed && inheritedNetworks(template.hardware, allowed));
  const options = row.stored
    ? [{ value: row.templateId, label: row.stored.templateName }]
    : [
        { value: "", label: tClass("chooseTemplate"), disabled: true },
        ...(templates.data ?? []).map(({ id, name }) => ({ value: id, label: name })),
      ];
  return (
    <fieldset className={styles.machine} aria-label={t("machineNumber", { number })}>
      <FieldColumns>
        {row.name !== undefined && (
          <TextField
            label={t("machineName")}
            required
            value={row.name}
            onChange={(name) => onChange({ ...row, name })}
          />
        )}
        <SelectField
          label={tClass("template")}
          required
          disabled={Boolean(row.stored)}
          options={options}
          value={row.templateId}
          onChange={(templateId) => onChange({ key: row.key, name: row.name, templateId })}
        />
      </FieldColumns>
      <ErrorBanner error={templates.error} />
      <CpuAndMemoryFields
        value={row.size ?? template.size}
        isStored={Boolean(row.stored)}
        onChange={(size) => onChange({ ...row, size })}
      />
      {networks && <NetworkCards value={networks} onChange={(networks) => onChange({ ...row, networks })} />}
      {onRemove && (
        <FlexRow>
          <Button size="small" variant="ghost" icon={Trash2} onClick={onRemove}>
            {t("removeMachine", { number })}
          </Button>
        </FlexRow>
      )}
    </fieldset>
  );
}

/** A machine's networks. Each ticked one shows its card's number, since the guest names its cards by their order. */
function NetworkCards({ value, onChange }: FieldBinding<string[]>): ReactNode {
  const t = useLabels("labs");
  const tForm = useLabels("desktopForm");
  const networks = useAllowedHardware()?.networks ?? [];
  return (
    <FieldGroup label={tForm("networks")} hint={t("networksHint")}>
      <div className={styles.networks}>
        {networks.map(({ id, name }) => (
          <Checkbox
            key={id}
            label={value.includes(id) ? t("card", { name, number: value.indexOf(id) + 1 }) : name}
            value={value.includes(id)}
            onChange={(isOn) => onChange(isOn ? [...value, id] : value.filter((each) => each !== id))}
          />
        ))}
      </div>
    </FieldGroup>
  );
}
