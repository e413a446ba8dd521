import { formatText } from "../../src/common/messages/format";
import type { Outcome } from "../../src/common/outcomes";
import type { GuestTarget } from "../../src/main/services";
import type { Io } from "../io/io";

/** Describes a value that counts as a failure. */
type FailureOf<Value> = (value: Value) => string | undefined;

/** Names a guest as soon as it has failed, since the others may take long. */
export function noteGuestFailure<Value>(
  io: Io,
  outcome: Outcome<GuestTarget, Value>,
  failureOf?: FailureOf<Value>,
): void {
  if (io.json || isCancelled(outcome)) return;
  const cause = causeOf(outcome, failureOf);
  if (cause) io.warn(cause);
}

/**
 * Names each guest that failed, and returns the exit code.
 * After a cancel it says who is done and who is not, and throws the cancellation.
 */
export function reportGuestFailures<Value>(
  io: Io,
  outcomes: Outcome<GuestTarget, Value>[],
  failureOf?: FailureOf<Value>,
): number {
  const cancelled = outcomes.filter(isCancelled);
  const finished = outcomes.filter((outcome) => !cancelled.includes(outcome));
  const failed = finished.filter((outcome) => causeOf(outcome, failureOf));
  const total = outcomes.length;
  if (!io.json && failed.length > 0) {
    const causes = failed.map((each) => causeOf(each, failureOf));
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

function isCancelled(outcome: Outcome<GuestTarget, unknown>): boolean {
  return !outcome.ok && outcome.error.kind === "cancelled";
}

function causeOf<Value>(outcome: Outcome<GuestTarget, Value>, failureOf?: FailureOf<Value>): string | undefined {
  const cause = outcome.ok ? failureOf?.(outcome.value) : outcome.error.message;
  return cause && `${outcome.item.label}: ${cause}`;
}

function labelsOf(outcomes: { item: GuestTarget }[]): string {
  return outcomes.map(({ item }) => item.label).join(", ") || "none";
}
