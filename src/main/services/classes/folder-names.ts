/** A folder name for each label: safe on every file system, and different also where case is ignored. */
export function folderNames(labels: string[]): string[] {
  const taken = new Set<string>();
  return labels.map((label) => {
    const plain = [...label.normalize("NFC").replace(/[\\/:*?"<>|\p{C}]/gu, "_")].slice(0, 60).join("");
    const stem = plain.replace(/^[. ]+|[. ]+$/g, "").replace(/^(con|prn|aux|nul|com\d|lpt\d)\b/i, "_$1") || "_";
    let name = stem;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem} (${number})`;
    taken.add(name.toLowerCase());
    return name;
  });
}
