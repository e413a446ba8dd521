import { IsardError } from "../../src/common/errors";
import type { ClassStudents, DesktopRef } from "../../src/main/services";
import type { FlagDefinitions, FlagValues } from "../definition";

/** The flags that point a command at students' desktops. */
export const classFlags = {
  deployment: { value: "name", help: "Take the students' desktops in this class", single: true },
  student: { value: "name", help: "Only this student of the class; a name, user name or glob", repeatable: true },
  machine: { value: "name", help: "Only this machine of the class; a name or glob", repeatable: true },
} as const satisfies FlagDefinitions;

/** The students that the flags select, if any. `names` are the desktops that were also typed, which is an error. */
export function toClassStudents(
  names: readonly (string | undefined)[],
  { deployment, student: students, machine: machines }: FlagValues<typeof classFlags>,
): ClassStudents | undefined {
  if (deployment === undefined) {
    if (students || machines) throw usage(`${students ? "--student" : "--machine"} needs --deployment.`);
    return undefined;
  }
  if (names.some((name) => name !== undefined)) throw usage("Desktops cannot be named together with --deployment.");
  return { class: { name: deployment }, students, machines };
}

export function toDesktopRef(name: string | undefined, flags: FlagValues<typeof classFlags>): DesktopRef {
  return toClassStudents([name], flags) ?? { name };
}

function usage(problem: string): IsardError {
  return new IsardError("usage", {
    problem,
    hint: "Name a desktop of yours, or give --deployment with any --student and --machine.",
  });
}
