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
