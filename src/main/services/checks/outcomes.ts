import { createHash } from "node:crypto";
import type { CheckOutcome } from "../../../common/checks";
import { IsardError } from "../../../common/errors";
import { formatBytes } from "../../../common/formats";
import { MAX_CHECK_OUTPUT_BYTES } from "../../../common/limits";
import type { BatchResult } from "../guests/run-batch";
import type { Check } from "./checks-file";
import { expectationsFor, isMet, normalizeOutput } from "./expectations";

/** How many characters of each output a report keeps. It is little, since a report holds a whole class's. */
const KEPT_CHARACTERS = 2000;

/** One check, as it is run for one student. */
export interface StudentCheck {
  check: Check;
  username: string;
  desktopId: string | null;
  timeoutSeconds: number;
}

export function unreachableOutcome(studentCheck: StudentCheck, error: IsardError): CheckOutcome {
  const nothing = { exitCode: null, stdout: "", stderr: "", outputHash: null };
  return { ...sharedFields(studentCheck), ...nothing, result: "unreachable", error: error.describe("app") };
}

/** Compares what a check's command did with what was expected. */
export function outcomeOf(studentCheck: StudentCheck, result: BatchResult): CheckOutcome {
  const { exitCode, stdout, stderr, truncated } = result;
  const fields = { ...sharedFields(studentCheck), exitCode, stdout: startOf(stdout), stderr: startOf(stderr) };
  if (truncated) {
    const error = new IsardError("check-output-too-long", { limit: formatBytes(MAX_CHECK_OUTPUT_BYTES) });
    return { ...fields, result: "failed", outputHash: null, error: error.describe("app") };
  }
  if (exitCode === null) {
    const error = new IsardError("check-timed-out", { seconds: studentCheck.timeoutSeconds });
    return { ...fields, result: "timed-out", outputHash: null, error: error.describe("app") };
  }
  const output = studentCheck.check.unique && normalizeOutput(stdout);
  return {
    ...fields,
    result: fields.expected.every((expectation) => isMet(expectation, exitCode, stdout)) ? "passed" : "failed",
    outputHash: output ? createHash("sha256").update(output).digest("hex") : null,
    error: null,
  };
}

/** The weighted mark, to two decimals. It is null if a check could not be run, or if none has a weight. */
export function markOf(checks: readonly Check[], outcomes: readonly CheckOutcome[], outOf: number): number | null {
  const weightOf = (some: readonly Check[]): number => some.reduce((sum, { weight }) => sum + weight, 0);
  if (weightOf(checks) === 0 || outcomes.some(({ result }) => result === "unreachable")) return null;
  const passed = checks.filter((_, index) => outcomes[index]?.result === "passed");
  return Math.round((weightOf(passed) * outOf * 100) / weightOf(checks)) / 100;
}

function sharedFields({
  check,
  username,
  desktopId,
}: StudentCheck): Pick<CheckOutcome, "name" | "desktopId" | "expected"> {
  return { name: check.name, desktopId, expected: expectationsFor(check.expect, username) };
}

function startOf(output: string): string {
  if (output.length <= KEPT_CHARACTERS) return output;
  // The text is copied, since a slice would keep the whole output in memory.
  return `${Buffer.from(output.slice(0, KEPT_CHARACTERS)).toString()}…`;
}
