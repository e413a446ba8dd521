export const MINUTE = 60_000;

export function wholeMinute(time: number): number {
  return time - (time % MINUTE);
}

/** Formats a time as the server does: `2026-03-02T09:30+0000`. */
export function serverDate(time: number): string {
  return `${new Date(time).toISOString().slice(0, 16)}+0000`;
}
