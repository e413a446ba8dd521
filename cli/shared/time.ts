/** `2026-03-02 09:30`, in this computer's time zone. */
export function localTime(iso: string | null): string | null {
  const time = new Date(iso ?? Number.NaN);
  if (Number.isNaN(time.getTime())) return iso;
  const shifted = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 16).replace("T", " ");
}
