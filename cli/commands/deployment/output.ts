import type { Desktop, SchoolClass } from "../../../src/common/model";
import type { ClassDesktop, ClassOutcome } from "../../../src/main/services";
import type { Io } from "../../io/io";
import type { Column } from "../../io/table";
import { studentJson } from "../../json/class";
import { stateColor } from "../../shared/desktop";
import { reportPowerResult } from "../../shared/power";

export const CLASS_COLUMNS: Column<SchoolClass>[] = [
  { header: "Name", value: ({ name }) => name },
  { header: "Template", value: ({ templateName }) => templateName },
  { header: "Running", value: ({ started, total }) => `${started}/${total}`, whole: true },
  { header: "Visible", value: ({ visible }) => (visible ? "yes" : "no") },
  { header: "Role", value: ({ owned }) => (owned ? "owner" : "co-teacher") },
];

/** The columns for a class's desktops. The machine is shown only if there are several, and last, so that no column moves. */
export function studentColumns(desktops: ClassDesktop[]): Column<ClassDesktop>[] {
  const machineColumn: Column<ClassDesktop> = { header: "Machine", value: ({ machine }) => machine, whole: true };
  const visibleColumn: Column<ClassDesktop> = { header: "Visible", value: ({ visible }) => (visible ? "yes" : "no") };
  return [
    {
      header: "Student",
      value: ({ student, mine, teacher }) => student.name + (mine ? " (you)" : teacher ? " (teacher)" : ""),
    },
    { header: "User", value: ({ label }) => label, whole: true },
    { header: "State", value: ({ state }) => state, color: stateColor, whole: true },
    { header: "IP", value: ({ ip }) => ip, whole: true },
    ...(new Set(desktops.map(({ machine }) => machine)).size > 1 ? [machineColumn] : []),
    ...(new Set(desktops.map(({ visible }) => visible)).size > 1 ? [visibleColumn] : []),
  ];
}

/** Prints a class's outcomes as a list, also for one student, so that a script need not count its students first. */
export function reportClass(io: Io, outcomes: ClassOutcome[], text: (desktop: Desktop) => string): Promise<void> {
  return reportPowerResult(io, { outcomes, misses: [], single: false }, { json: studentJson, text });
}
