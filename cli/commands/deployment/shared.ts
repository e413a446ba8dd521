import type { Deployment, StudentDesktop } from "../../../src/common/model";
import {
  type ClassDesktop,
  type ClassDesktops,
  type ClassOutcome,
  STUDENT,
} from "../../../src/main/services/classes/class-desktops";
import { CLASS } from "../../../src/main/services/classes/classes";
import type { MatchStrictness } from "../../../src/main/services/names/resolve";
import type { CommandContext } from "../../context";
import type { Io } from "../../io/io";
import type { Column } from "../../io/table";
import { reportOutcomes } from "../../shared/batch-output";
import { chooseOne } from "../../shared/choose";
import { NEW_STATE, stateColor } from "../../shared/desktop";

export interface PowerFlags {
  student?: string[];
  wait?: boolean;
  timeout: number;
}

/** Also tells a student that classes are for teachers. */
export async function chooseClass(
  context: CommandContext,
  name: string | undefined,
  accept: MatchStrictness,
): Promise<ClassDesktops> {
  const classes = context.account.classes;
  const list = (): Promise<Deployment[]> => classes.list(context.ctx);
  return classes.classDesktops(await chooseOne(context, name, { kind: CLASS, list, accept }));
}

export async function chooseStudent(
  context: CommandContext,
  classDesktops: ClassDesktops,
  query: string | undefined,
  accept: MatchStrictness,
): Promise<ClassDesktop> {
  if (query !== undefined) return classDesktops.student(query, { ...context.ctx, accept });
  const list = async (): Promise<{ id: string; name: string; desktop: ClassDesktop }[]> =>
    (await classDesktops.desktops(context.ctx)).map((desktop) => ({
      id: desktop.id,
      name: desktop.student.name,
      desktop,
    }));
  const hint = ({ desktop }: { desktop: ClassDesktop }): string => `${desktop.label}, ${desktop.state}`;
  return (await chooseOne(context, undefined, { kind: STUDENT, list, accept, hint })).desktop;
}

/** A class under `--json`. Scripts rely on these fields. */
export function classJson(deployment: Deployment): Record<string, unknown> {
  const { id, name, description, desktopName, templateName, visible, total, started, owned } = deployment;
  return { id, name, description, desktopName, templateName, visible, total, started, owned };
}

/** A student's desktop under `--json`, as it is now in `current`. Scripts rely on these fields. */
export function studentJson(desktop: ClassDesktop, current: StudentDesktop = desktop): Record<string, unknown> {
  const { id, label, username, student, mine } = desktop;
  const { state, stateReason, ip } = current;
  return { id, name: label, student: { ...student, username }, mine, state, stateReason, ip };
}

export const STUDENT_COLUMNS: Column<ClassDesktop>[] = [
  { header: "Student", value: ({ student, mine }) => (mine ? `${student.name} (you)` : student.name) },
  { header: "User", value: ({ label }) => label, whole: true },
  { header: "State", value: ({ state }) => state, color: stateColor, whole: true },
  { header: "IP", value: ({ ip }) => ip, whole: true },
];

/** Always a list, so that a script need not count its students first. */
export function reportClass(io: Io, outcomes: ClassOutcome[]): Promise<void> {
  return reportOutcomes(io, { single: false, misses: [] }, outcomes, {
    json: (current, desktop) => studentJson(desktop, current),
    text: NEW_STATE.text,
  });
}
