import type { Named, SchoolClass } from "../model";

/** A user name if people can read it. The server's search gives the identity provider's id, often a GUID or a long number. */
export function readableUsername(username: string | null | undefined): string | null {
  return !username || /^(\d{15,}|[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12})$/i.test(username) ? null : username;
}

/** A student's name with their user name, as in `Biel Ferrer (student08)`. Two students can have one name. */
export function studentTitle({ student, username }: { student: Named; username?: string | null }): string {
  return readableUsername(username) && username !== student.name ? `${student.name} (${username})` : student.name;
}

/** A student's title, followed in a class of several machines by the desktop's machine. */
export function desktopTitle(
  { machines }: Pick<SchoolClass, "machines">,
  desktop: { student: Named; username?: string | null; machine: string },
): string {
  return machines.length > 1 ? `${studentTitle(desktop)} · ${desktop.machine}` : studentTitle(desktop);
}
