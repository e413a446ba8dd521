import type { ReactNode } from "react";
import type { Inputs, Named } from "../../main/backend/contract";
import {
  Checkbox,
  DESCRIPTION_LIMITS,
  FieldColumns,
  type FormState,
  Muted,
  NAME_LIMITS,
  TextField,
} from "../components";
import { useLabels } from "../i18n";
import { PeoplePicker } from "../people/people-picker";
import type { LabDetails } from "./lab-file-buttons";
import { fromMachineRow, type MachineRow, MachineRows, toMachineRow } from "./machine-rows";

export type ClassValues = Omit<LabDetails, "machines"> & { machines: MachineRow[] };

export function toClassValues(lab: LabDetails): ClassValues {
  return { ...lab, machines: lab.machines.map(toMachineRow) };
}

export function toLab({ roster, coTeachers, machines, ...values }: ClassValues): Inputs["labs"]["save"] {
  const ids = (members: Named[]): string[] => members.map(({ id }) => id);
  const students = { groups: ids(roster.groups), users: ids(roster.users) };
  return { ...values, students, coTeachers: ids(coTeachers), machines: machines.map(fromMachineRow) };
}

export function hasStudents({ roster }: ClassValues): boolean {
  return roster.groups.length + roster.users.length > 0;
}

/** The fields that New class and Edit the class share. `children` go beside the description. */
export function ClassFields({
  form: { values, field },
  children,
}: {
  form: FormState<ClassValues>;
  children?: ReactNode;
}): ReactNode {
  const t = useLabels("classes");
  const tLab = useLabels("labs");
  const coTeachers = values.coTeachers.map(({ name }) => name).join(", ");
  return (
    <>
      <FieldColumns>
        <TextField label={t("name")} required {...NAME_LIMITS} {...field("name")} />
        <TextField label={t("description")} {...DESCRIPTION_LIMITS} {...field("description")} />
        {children}
      </FieldColumns>
      <MachineRows {...field("machines")} />
      <PeoplePicker {...field("roster")} />
      {coTeachers && <Muted>{tLab("coTeacherNames", { names: coTeachers })}</Muted>}
      <Checkbox label={t("visibleNow")} {...field("visible")} />
      <Checkbox label={tLab("studentsMayReset")} {...field("studentsMayReset")} />
    </>
  );
}
