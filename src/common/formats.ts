const UNITS = ["B", "kB", "MB", "GB", "TB"] as const;

/** A size in decimal units, with at most one decimal. The window passes its language's `formatNumber`. */
export function formatBytes(bytes: number, formatNumber: (value: number) => string = String): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), UNITS.length - 1);
  return `${formatNumber(Number((bytes / 1000 ** power).toFixed(1)))} ${UNITS[power]}`;
}
