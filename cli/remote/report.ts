import { formatText } from "../../src/common/messages/format";
import type { Outcome } from "../../src/common/outcomes";
import type { GuestTarget } from "../../src/main/services";
import type { Io } from "../io/io";

/**
 * Names each guest that failed, and returns the exit code. `failureOf` describes a value that counts as a failure.
 * After a cancel it says who is done and who is not, and throws the cancellation.
 */
export function reportGuestFailures<Value>(
  io: Io,
  outcomes: Outcome<GuestTarget, Value>[],
  failureOf: (value: Value) => string | undefined = () => undefined,
): number {
  const cancelled = outcomes.filter((outcome) => !outcome.ok && outcome.error.kind === "cancelled");
  const finished = outcomes.filter((outcome) => !cancelled.includes(outcome));
  const failed = finished.filter((outcome) => !outcome.ok || failureOf(outcome.value));
  const total = outcomes.length;
  if (!io.json && failed.length > 0) {
    const causes = failed.map((each) => `${each.item.label}: ${each.ok ? failureOf(each.value) : each.error.message}`);
    const nextSteps = new Set(failed.flatMap((each) => (each.ok ? [] : each.error.describe("cli").next)));
    io.error(`${failed.length} of ${total} failed.`, [...causes, ...nextSteps].join("\n"));
  }
  const [firstCancelled] = cancelled;
  if (firstCancelled && !firstCancelled.ok) {
    const done = finished.filter((outcome) => !failed.includes(outcome));
    if (!io.json) io.note(`Done: ${labelsOf(done)}\nNot finished: ${labelsOf(cancelled)}`);
    throw firstCancelled.error;
  }
  if (failed.length > 0) return 1;
  if (!io.json) io.success(formatText("Done on {total, plural, one {# desktop} other {# desktops}}.", { total }));
  return 0;
}

function labelsOf(outcomes: { item: GuestTarget }[]): string {
  return outcomes.map(({ item }) => item.label).join(", ") || "none";
}
