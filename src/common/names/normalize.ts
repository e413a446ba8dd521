/** The same for every case and Unicode form of a name. */
export function foldName(name: string): string {
  return name.trim().toLowerCase().normalize("NFKC").toLowerCase();
}

/** Also blind to accents, which makes a match inexact: `mes` and `més` are different words. */
export function looseName(name: string): string {
  return foldName(name).normalize("NFD").replace(/\p{M}/gu, "");
}

export function contains(name: string, part: string): boolean {
  return looseName(name).includes(looseName(part));
}

/**
 * By name, blind to case and accents, with `pc-2` before `pc-10`. Intl.Collator would do the same, but loading its
 * data takes longer than all the rest of a short command.
 */
export function sortByName<T extends { name: string }>(items: readonly T[]): T[] {
  return items
    .map((item) => ({ item, key: looseName(item.name).replace(/\d+/g, (digits) => digits.padStart(12, "0")) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ item }) => item);
}
