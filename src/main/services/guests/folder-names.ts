import { readableUsername } from "../../../common/names/students";
import type { ClassDesktop } from "../classes/labels";

export const MANIFEST_FILE = "manifest.csv";

/** Makes a folder name from each label, by id. The names are valid on every file system, and differ by more than case. */
export function folderNames(items: readonly { id: string; label: string }[]): Map<string, string> {
  const taken = new Set<string>();
  const entries = items.map(({ id, label }): [string, string] => {
    const plain = [...label.normalize("NFC").replace(/[\\/:*?"<>|\p{C}]/gu, "_")].slice(0, 60).join("");
    const stem = plain.replace(/^[. ]+|[. ]+$/g, "").replace(/^(con|prn|aux|nul|com\d|lpt\d)\b/i, "_$1") || "_";
    let name = stem;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem} (${number})`;
    taken.add(name.toLowerCase());
    return [id, name];
  });
  return new Map(entries);
}

/** Makes each desktop's folder in a collection, by id: its student's, and with `byMachine` its own inside that. */
export function collectionFolders(desktops: readonly ClassDesktop[], byMachine: boolean): Map<string, string> {
  const students = new Map(
    desktops.map(({ student, username }) => [student.id, readableUsername(username) ?? student.name]),
  );
  // The manifest comes first, so that no student's folder takes its name.
  const labels = [["", MANIFEST_FILE] as const, ...students].map(([id, label]) => ({ id, label }));
  const studentFolders = folderNames(labels);
  const entries = desktops.map(({ id, student }): [string, string] => {
    const folder = studentFolders.get(student.id) ?? id;
    if (!byMachine) return [id, folder];
    const own = desktops.filter((other) => other.student.id === student.id);
    return [id, `${folder}/${folderNames(own.map(({ id, machine }) => ({ id, label: machine }))).get(id)}`];
  });
  return new Map(entries);
}
