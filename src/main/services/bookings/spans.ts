import type { FreeSpan, TimeSpan } from "../../../common/model";

// The times are all in the form of `toISOString`, so they compare as text.

export function overlaps(a: TimeSpan, b: TimeSpan): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The times that are in both lists, in order. */
export function intersect(first: FreeSpan[], second: FreeSpan[]): FreeSpan[] {
  const common = first.flatMap((a) =>
    second
      .filter((b) => overlaps(a, b))
      .map((b) => ({
        start: new Date(Math.max(Date.parse(a.start), Date.parse(b.start))).toISOString(),
        end: new Date(Math.min(Date.parse(a.end), Date.parse(b.end))).toISOString(),
        displacesOthers: a.displacesOthers || b.displacesOthers,
      })),
  );
  return common.sort((a, b) => Date.parse(a.start) - Date.parse(b.start));
}

/** The spans without the time that `taken` covers. */
export function subtract(spans: FreeSpan[], taken: TimeSpan): FreeSpan[] {
  return spans
    .flatMap((span) =>
      overlaps(span, taken)
        ? [
            { ...span, end: taken.start },
            { ...span, start: taken.end },
          ]
        : [span],
    )
    .filter(({ start, end }) => start < end);
}
