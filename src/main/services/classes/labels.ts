import type { StudentDesktop } from "../../../common/model";
import { foldName, sortByName } from "../../../common/names/normalize";
import { readableUsername } from "../../../common/names/students";

export interface ClassDesktop extends StudentDesktop {
  username: string | null;
  /** A name that is unique in the class, usually the user name. It comes from the server, so it is no safe file name. */
  label: string;
  /** The label made from the user name even where that is a GUID or a long number. `--json` and `cp` use it. */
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

/** Gives each desktop its label, and sorts them by the name of their student. */
export function labelDesktops(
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
      label: readableUsername(username) ?? desktop.student.name,
      usernameLabel: username ?? desktop.student.name,
      mine,
      teacher,
    };
  });
  const unique = makeUnique(makeUnique(known, "label"), "usernameLabel");
  return sortByName(unique.map((desktop) => ({ desktop, name: `${desktop.student.name} ${desktop.label}` }))).map(
    ({ desktop }) => desktop,
  );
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
    ({ name }) => name,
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
