/** The form in which names are compared. It is the same for every letter case and Unicode form. */
export function foldName(name: string): string {
  return name.trim().toLowerCase().normalize("NFKC").toLowerCase();
}

/** The folded name without accents. A match on it is inexact: `mes` and `més` are different words. */
export function looseName(name: string): string {
  return foldName(name).normalize("NFD").replace(/\p{M}/gu, "");
}

export function contains(name: string, part: string): boolean {
  return looseName(name).includes(looseName(part));
}

/** The form in which a search compares texts. A long list computes it once for each row. */
export function searchText(text: string): string {
  return looseName(text).replaceAll("·", "");
}

/** Returns a test of whether some texts contain every word of `search`. It ignores case, accents and the dot of `l·l`. */
export function searchMatcher(search: string): (...texts: (string | null)[]) => boolean {
  const words = searchText(search).split(/\s+/).filter(Boolean);
  return (...texts) => {
    const text = words.length === 0 ? "" : searchText(texts.join(" "));
    return words.every((word) => text.includes(word));
  };
}

/**
 * Sorts by name, ignoring case and accents, with `pc-2` before `pc-10`. Intl.Collator would do the same, but loading its
 * data takes longer than all the rest of a short command.
 */
export function sortByName<T extends { name: string }>(items: readonly T[]): T[] {
  return items
    .map((item) => ({ item, key: looseName(item.name).replace(/\d+/g, (digits) => digits.padStart(12, "0")) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ item }) => item);
}
