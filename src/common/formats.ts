const UNITS = ["B", "kB", "MB", "GB", "TB"] as const;

/** A size in decimal units, with at most one decimal. The window passes its language's `formatNumber`. */
export function formatBytes(bytes: number, formatNumber: (value: number) => string = String): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), UNITS.length - 1);
  return `${formatNumber(Number((bytes / 1000 ** power).toFixed(1)))} ${UNITS[power]}`;
}

/** A time as `2026-03-02 09:30`, in this computer's time zone. */
export function localTime(iso: string | null): string | null {
  const time = new Date(iso ?? Number.NaN);
  if (Number.isNaN(time.getTime())) return iso;
  const shifted = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 16).replace("T", " ");
}
