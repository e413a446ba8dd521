/** Sorts by the numbers in each name, so that 24.04.10 comes before 24.04.9, and that before 24.04. */
export function newestFirst<T>(items: T[], nameOf: (item: T) => string): T[] {
  const key = (item: T): string =>
    (
      nameOf(item)
        .replace(/amd64|x86_64/, "")
        .match(/\d+/g) ?? []
    )
      .map((digits) => digits.padStart(10, "0"))
      .join("");
  return [...items].sort((a, b) => key(b).localeCompare(key(a)));
}
