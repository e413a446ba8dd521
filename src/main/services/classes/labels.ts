import type { SchoolClass, StudentDesktop } from "../../../common/model";
import { machineOf } from "../../../common/names/machines";
import { foldName, sortByName } from "../../../common/names/normalize";
import { readableUsername } from "../../../common/names/students";

export interface ClassDesktop extends StudentDesktop {
  username: string | null;
  className: string;
  /** The name of its machine: the key in the lab file, or else the desktop's name. */
  machine: string;
  /** A name that is unique in the class, usually the user name, with the machine if there are several. It comes from the server, so it is no safe file name. */
  label: string;
  /** The label for `--json` and `cp`. It has the user name even where that is a GUID, and the desktop's whole name. */
  usernameLabel: string;
  /** It is the user's own. The server gives a class's teachers a desktop too. */
  mine: boolean;
  /** It belongs to the class's owner, a co-teacher or the user, and so to no student. */
  teacher: boolean;
}

export interface StudentUsernames {
  usernames: ReadonlyMap<string, string>;
  myId: string;
  teacherIds: readonly string[];
}

/** Gives each desktop its label, and sorts them by the name of their student, then by machine. */
export function labelDesktops(
  schoolClass: Pick<SchoolClass, "name" | "machines">,
  desktops: readonly StudentDesktop[],
  { usernames, myId, teacherIds }: StudentUsernames,
): ClassDesktop[] {
  const known = desktops.map((desktop) => {
    const username = usernames.get(desktop.student.id) || null;
    const mine = desktop.student.id === myId;
    const teacher = mine || teacherIds.includes(desktop.student.id);
    return {
      ...desktop,
      username,
      className: schoolClass.name,
      machine: machineOf(schoolClass, desktop),
      label: readableUsername(username) ?? desktop.student.name,
      usernameLabel: username ?? desktop.student.name,
      mine,
      teacher,
    };
  });
  const unique = makeUnique(makeUnique(known, "label"), "usernameLabel");
  const sortKey = ({ student, username, machine, label }: ClassDesktop): string => {
    const index = schoolClass.machines.findIndex(({ name }) => name === machine);
    return `${student.name} ${username ?? student.id} ${index < 0 ? schoolClass.machines.length : index} ${label}`;
  };
  return sortByName(unique.map((desktop) => ({ desktop, name: sortKey(desktop) }))).map(({ desktop }) => desktop);
}

/** A class's desktops share one name, so messages name each by its label. */
export function namedByLabel(desktop: ClassDesktop): ClassDesktop {
  return { ...desktop, name: desktop.label };
}

type LabelField = "label" | "usernameLabel";

function makeUnique(desktops: ClassDesktop[], field: LabelField): ClassDesktop[] {
  const severalEach = distinguish(
    desktops,
    field,
    ({ student }) => student.id,
    ({ name, machine }) => (field === "label" ? machine : name),
  );
  // Folders that differ only by case are one folder on Windows and macOS.
  return distinguish(
    severalEach,
    field,
    (desktop) => foldName(desktop[field]),
    ({ id }) => id,
  );
}

function distinguish(
  desktops: ClassDesktop[],
  field: LabelField,
  keyOf: (desktop: ClassDesktop) => string,
  suffixOf: (desktop: ClassDesktop) => string,
): ClassDesktop[] {
  const counts = new Map<string, number>();
  for (const key of desktops.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return desktops.map((desktop) =>
    counts.get(keyOf(desktop)) === 1 ? desktop : { ...desktop, [field]: `${desktop[field]}-${suffixOf(desktop)}` },
  );
}
