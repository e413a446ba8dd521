import { formatBytes } from "../../src/common/formats";
import { formatText } from "../../src/common/messages/format";
import { type ClassCopyResult, incompleteCopyError, resultNotes } from "../../src/main/services";
import type { Io } from "../io/io";
import { plainLine } from "../io/plain-text";

const COLORS = { complete: "green", missing: "yellow", partial: "red", unreachable: "red" } as const;

/** Prints one student's result of a hand-out or a collection, with a line for each note. */
export function printClassCopyResult(io: Io, result: ClassCopyResult): void {
  if (io.json) return;
  const { guest, status, report, error } = result;
  const totals = { files: report.files, size: formatBytes(report.bytes) };
  const copied = formatText("{files, plural, one {# file} other {# files}} ({size})", totals);
  const unchanged = report.unchanged > 0 ? `, ${report.unchanged} already there` : "";
  const detail = status === "unreachable" ? "" : `, ${copied}${unchanged}`;
  const who = plainLine(`${guest.label} (${guest.student?.name})`);
  const notes = [...(error ? [error.message] : []), ...resultNotes(result).map(({ text }) => text)];
  const lines = [
    `${who}: ${io.outColors[COLORS[status]](status)}${detail}`,
    ...notes.map((note) => `  ${plainLine(note)}`),
  ];
  io.write(`${lines.join("\n")}\n`);
}

/** Ends a hand-out or a collection. It throws if it was cancelled or anyone's copy is incomplete. */
export function finishClassCopy(io: Io, results: ClassCopyResult[], signal: AbortSignal): void {
  const error = incompleteCopyError(results);
  if (!error) return;
  if (!io.json) {
    const failures = results.flatMap((result) => (result.error?.kind === "cancelled" ? [] : (result.error ?? [])));
    for (const step of new Set(failures.map((failure) => failure.describe("cli").next))) io.note(step);
    if (signal.aborted) io.note(error.message);
  }
  throw signal.aborted ? signal.reason : error;
}
