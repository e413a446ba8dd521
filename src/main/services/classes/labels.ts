import type { StudentDesktop } from "../../../common/model";
import { foldName, sortByName } from "../../../common/names/normalize";

export interface ClassDesktop extends StudentDesktop {
  username: string | null;
  /** A name that is unique in the class, usually the user name. It comes from the server, so it is no safe file name. */
  label: string;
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
    return { ...desktop, username, label: username ?? desktop.student.name, mine, teacher };
  });
  const severalEach = distinguish(
    known,
    ({ student }) => student.id,
    ({ name }) => name,
  );
  const unique = distinguish(
    severalEach,
    // Folders that differ only by case are one folder on Windows and macOS.
    ({ label }) => foldName(label),
    ({ id }) => id,
  );
  return sortByName(unique.map((desktop) => ({ desktop, name: `${desktop.student.name} ${desktop.label}` }))).map(
    ({ desktop }) => desktop,
  );
}

/** A class's desktops share one name, so messages name each by its label. */
export function namedByLabel(desktop: ClassDesktop): ClassDesktop {
  return { ...desktop, name: desktop.label };
}

function distinguish(
  desktops: ClassDesktop[],
  keyOf: (desktop: ClassDesktop) => string,
  suffixOf: (desktop: ClassDesktop) => string,
): ClassDesktop[] {
  const counts = new Map<string, number>();
  for (const key of desktops.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return desktops.map((desktop) =>
    counts.get(keyOf(desktop)) === 1 ? desktop : { ...desktop, label: `${desktop.label}-${suffixOf(desktop)}` },
  );
}
