import type { Outcome } from "../../src/common/outcomes";
import type { Io } from "../io/io";
import { errorJson } from "../json/error";
import type { Guest } from "./selection";

/** The fields that `exec` and `cp` share under `--json`. */
export function outcomeJson(outcome: Outcome<Guest, unknown>): Record<string, unknown> {
  const { desktop, student } = outcome.item;
  const error = outcome.ok ? null : errorJson(outcome.error);
  return { id: desktop.id, name: desktop.name, student, ok: outcome.ok, error };
}

/** Names each guest that failed, and returns the exit code. `faultOf` words a result that counts as a failure. */
export function reportFailures<Value>(
  io: Io,
  outcomes: Outcome<Guest, Value>[],
  faultOf: (value: Value) => string | undefined = () => undefined,
): number {
  const failures = outcomes.flatMap((outcome) => {
    const fault = outcome.ok ? faultOf(outcome.value) : outcome.error.message;
    return fault ? `${outcome.item.label}: ${fault}` : [];
  });
  if (!io.json) {
    const total = outcomes.length;
    const steps = new Set(outcomes.flatMap((outcome) => (outcome.ok ? [] : outcome.error.describe("cli").next)));
    if (failures.length === 0) io.success(`Done on ${total} ${total === 1 ? "desktop" : "desktops"}.`);
    else io.error(`${failures.length} of ${total} failed.`, [...failures, ...steps].join("\n"));
  }
  return failures.length === 0 ? 0 : 1;
}
