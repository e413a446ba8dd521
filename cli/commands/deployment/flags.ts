import type { StudentFilter } from "../../../src/main/services";
import type { ArgumentDefinition, FlagDefinition, FlagDefinitions, FlagValues } from "../../definition";
import { jsonFlag, timeoutFlag } from "../../flags";
import { excludeFlag, identityFlag } from "../../remote/flags";

export const CLASS_BATCH_HELP =
  "Desktops are worked on side by side, 16 at a time. One failure does not stop the rest, and makes the exit code 1.";

export const classArgument = {
  usage: "[class]",
  help: "The class's name or id; left out, pick from a list",
} as const satisfies ArgumentDefinition;

export const classesArgument = {
  usage: "[class...]",
  help: "Names, ids or globs of classes; left out, pick from a list",
} as const satisfies ArgumentDefinition;

export const studentArgument = {
  usage: "[student]",
  help: "User name or name; left out, pick from a list",
} as const satisfies ArgumentDefinition;

export const onlyStudentsArgument = {
  usage: "[student...]",
  help: "Only these students, by user name, name or glob",
} as const satisfies ArgumentDefinition;

const studentFlag = {
  short: "s",
  value: "name",
  help: "Only this student, by user name, name or glob; repeatable",
  repeatable: true,
} as const satisfies FlagDefinition;

export const machineFlag = {
  short: "m",
  value: "name",
  help: "Only this machine of each student, by name or glob; repeatable",
  repeatable: true,
} as const satisfies FlagDefinition;

/** The flags that select some of a class's desktops. */
export const studentFilterFlags = { student: studentFlag, machine: machineFlag } as const satisfies FlagDefinitions;

/** The selection that those flags stand for, with the student that `view` and `reset` take as an argument. */
export function toStudentFilter(
  { student: students = [], machine: machines }: FlagValues<typeof studentFilterFlags>,
  student?: string,
): StudentFilter {
  return { students: student === undefined ? students : [student, ...students], machines };
}

export const waitUntilStoppedFlag = {
  short: "w",
  help: "Wait until they have stopped",
} as const satisfies FlagDefinition;

export const classTimeoutFlag = timeoutFlag(120, "How long to wait for each desktop");

export const requiredClassArgument = {
  usage: "<class>",
  help: "The class's name or id",
} as const satisfies ArgumentDefinition;

/** The flags that `hand-out` and `collect` share. */
export const classCopyFlags = {
  ...studentFilterFlags,
  exclude: excludeFlag,
  start: { help: "Start the desktops that are stopped" },
  timeout: timeoutFlag(120, "How long to wait for a desktop to start, and then for each answer from it"),
  identity: identityFlag,
  json: jsonFlag,
} as const satisfies FlagDefinitions;

export function toClassCopyInput(name: string, sources: string[], flags: FlagValues<typeof classCopyFlags>) {
  const { exclude, start, identity, timeout: timeoutSeconds } = flags;
  return { guests: { class: { name }, ...toStudentFilter(flags) }, sources, exclude, start, identity, timeoutSeconds };
}
