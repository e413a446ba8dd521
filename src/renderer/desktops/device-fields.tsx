import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { isAttachable } from "../../common/hardware";
import type { Media, Named } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { Checkbox, type FieldBinding, FieldGroup, SelectField, Stack, TextField } from "../components";
import { useLabels } from "../i18n";
import styles from "./device-fields.module.css";
import { useAllowedHardware } from "./hardware-fields";

/** The media that the user can attach. It is read again for each dialog, since sharing sends no event. */
export function useAttachableMedia(kind: "iso" | "floppy"): UseQueryResult<Media[], unknown> {
  const select = (media: Media[]): Media[] => media.filter((one) => isAttachable(one, kind));
  return useQuery(useTRPC().media.list.queryOptions(undefined, { staleTime: 0, select }));
}

/** The options that the user may choose, and then those that the desktop has although the user may not choose them. */
export function withStored(options: readonly Named[] = [], stored: readonly (Named | string)[] = []): Named[] {
  const named = stored.map((one) => (typeof one === "string" ? { id: one, name: one } : one));
  return [...options, ...named.filter(({ id }) => options.every((option) => option.id !== id))];
}

interface ListFieldProps extends FieldBinding<string[]> {
  label: string;
  hint?: string;
  options: readonly Named[];
}

/** Check boxes for a list of ids. It is hidden when there is nothing to choose. */
export function CheckboxesField({ label, options, value, onChange }: ListFieldProps): ReactNode {
  if (options.length === 0) return null;
  const toggle = (id: string, on: boolean): void => onChange(on ? [...value, id] : value.filter((each) => each !== id));
  return (
    <FieldGroup label={label}>
      <div className={styles.choices}>
        {options.map(({ id, name }) => (
          <Checkbox key={id} label={name} value={value.includes(id)} onChange={(on) => toggle(id, on)} />
        ))}
      </div>
    </FieldGroup>
  );
}

/** A select for a list of ids that usually has one. An option with an empty id stands for the empty list. */
export function DeviceField({ options, value, onChange, ...field }: ListFieldProps): ReactNode {
  if (options.length < 2) return null;
  return (
    <SelectField
      {...field}
      options={options.map(({ id, name }) => ({ value: id, label: name }))}
      value={value[0] ?? ""}
      onChange={(id) => onChange(id ? [id] : [])}
    />
  );
}

/** The size of a disk, as the text that was typed. `currentGiB` is the size of one that exists, which may be above the quota. */
export function DiskField({ currentGiB = 1, ...binding }: FieldBinding<string> & { currentGiB?: number }): ReactNode {
  const t = useLabels("hardware");
  const tForm = useLabels("desktopForm");
  const limit = useAllowedHardware()?.maxDiskGB;
  const min = Math.floor(currentGiB);
  const upper = limit ? { max: Math.max(limit, min), hint: tForm("atMost", { max: limit }) } : {};
  return <TextField label={t("diskField")} type="number" required min={min} {...upper} {...binding} />;
}

/** The fields that few people change, folded away. */
export function MoreHardware({ children }: { children: ReactNode }): ReactNode {
  const t = useLabels("hardware");
  return (
    <details className={styles.more}>
      <summary>{t("more")}</summary>
      <Stack>{children}</Stack>
    </details>
  );
}
