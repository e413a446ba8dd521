import { formatText } from "../../src/common/messages/format";
import type { Outcome } from "../../src/common/outcomes";
import type { GuestTarget } from "../../src/main/services";
import type { Io } from "../io/io";

/** Names each guest that failed, and returns the exit code. `failureOf` describes a value that counts as a failure. */
export function reportGuestFailures<Value>(
  io: Io,
  outcomes: Outcome<GuestTarget, Value>[],
  failureOf: (value: Value) => string | undefined = () => undefined,
): number {
  const failures = outcomes.flatMap((outcome) => {
    const failure = outcome.ok ? failureOf(outcome.value) : outcome.error.message;
    return failure ? `${outcome.item.label}: ${failure}` : [];
  });
  if (!io.json) {
    const total = outcomes.length;
    const nextSteps = new Set(outcomes.flatMap((outcome) => (outcome.ok ? [] : outcome.error.describe("cli").next)));
    if (failures.length > 0) io.error(`${failures.length} of ${total} failed.`, [...failures, ...nextSteps].join("\n"));
    else io.success(formatText("Done on {total, plural, one {# desktop} other {# desktops}}.", { total }));
  }
  return failures.length === 0 ? 0 : 1;
}
