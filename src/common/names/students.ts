import type { Named } from "../model";

/** A student's name with their user name, as in `Biel Ferrer (student08)`. Two students can have one name. */
export function studentTitle({ student, username }: { student: Named; username?: string | null }): string {
  return username && username !== student.name ? `${student.name} (${username})` : student.name;
}
