import type { StudentMark } from "../../../common/checks";
import { IsardError } from "../../../common/errors";
import type { SchoolClass } from "../../../common/model";
import { machineDesktopName, readMachineKey } from "../../../common/names/machines";
import { foldName } from "../../../common/names/normalize";
import type { GuestsDeps } from "../guests/deps";
import { type GuestSelection, type GuestTarget, selectGuests } from "../guests/select";
import type { OperationContext } from "../operations/operation-context";
import { type Check, type ChecksFile, requireMachines, runsOn } from "./checks-file";

export interface Student extends Pick<StudentMark, "id" | "student" | "name" | "email"> {
  guests: GuestTarget[];
}

interface SelectedStudents {
  students: Student[];
  /** The checks to run. Where machines were selected, they are those of these machines. */
  checks: Check[];
  schoolClass?: SchoolClass;
  /** Whether the user named one desktop of their own. */
  single: boolean;
}

/** Resolves who is checked. Throws if the file does not fit their machines, so that nothing runs. */
export async function selectStudentsToCheck(
  deps: GuestsDeps,
  file: ChecksFile,
  selection: GuestSelection,
  ctx: OperationContext,
): Promise<SelectedStudents> {
  const { guests, single, schoolClass } = await selectGuests(deps, selection, ctx);
  if (!schoolClass) {
    const [{ id, username, name, email }, own] = await Promise.all([
      deps.api.user(ctx.signal),
      ownMachines(deps, file, guests, ctx),
    ]);
    requireMachines(file, namesOf(own));
    return { students: [{ id, student: username, name, email, guests: own }], checks: file.checks, single };
  }

  requireMachines(
    file,
    schoolClass.machines.map(({ name }) => name),
  );
  const students = new Map<string, Student>();
  for (const guest of guests) {
    const { id, name } = guest.student ?? guest;
    const student = students.get(id) ?? { id, student: guest.username ?? name, name, email: null, guests: [] };
    students.set(id, student);
    student.guests.push(guest);
  }
  const hasMachineFilter = "class" in selection && Boolean(selection.machines?.length);
  const checks = file.checks.filter(
    (check) => !hasMachineFilter || guests.some(({ machine }) => runsOn(check, machine)),
  );
  if (checks.length === 0) throw new IsardError("check-none-for-machines", { machines: namesOf(guests).join(", ") });
  return { students: [...students.values()], checks, schoolClass, single };
}

/**
 * The user's own desktops, as the machines of the file. One machine of a class brings the others that the file needs.
 * One desktop that is no machine of a lab stands for the only machine that the file names.
 */
async function ownMachines(
  deps: GuestsDeps,
  { checks }: ChecksFile,
  named: GuestTarget[],
  ctx: OperationContext,
): Promise<GuestTarget[]> {
  const asMachine = (guest: GuestTarget): GuestTarget => ({
    ...guest,
    machine: readMachineKey(guest.name) ?? guest.name,
  });
  const guests = named.map(asMachine);
  const [first] = guests;
  const missing = checks.flatMap((check) =>
    guests.some(({ machine }) => runsOn(check, machine)) ? [] : check.machine,
  );
  if (!first || guests.length > 1 || !missing[0]) return guests;

  const key = readMachineKey(first.name);
  const fileMachines = new Set(checks.flatMap(({ machine }) => (machine === null ? [] : foldName(machine))));
  const className = key === null ? null : first.name.slice(machineDesktopName("", key).length);
  const isSameClass = ({ name, machine, deploymentId }: GuestTarget): boolean =>
    className === null
      ? deploymentId !== null && deploymentId === first.deploymentId
      : name === machineDesktopName(className, machine);
  const all = await selectGuests(deps, { desktops: { all: true } }, ctx);
  const others = all.guests.map(asMachine).filter((guest) => guest.id !== first.id && isSameClass(guest));
  const isAlone = key === null && others.length === 0 && fileMachines.size === 1;
  return isAlone ? [{ ...first, machine: missing[0] }] : [first, ...others];
}

function namesOf(guests: GuestTarget[]): string[] {
  return [...new Set(guests.map(({ machine }) => machine))];
}
