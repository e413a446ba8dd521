import * as z from "zod/mini";
import { IsardError } from "../../../common/errors";

type Issue = z.core.$ZodIssue;

/** Zod's error map. It makes the keys of an object's schema the issue's `message`, since no other field has them. */
export function listKnownKeys({ inst }: z.core.$ZodRawIssue): string {
  return inst instanceof z.ZodMiniObject ? Object.keys(inst.shape).join(", ") : "";
}

/** Turns a schema's complaint into errors for the user, each with the keys of the value that it is about. */
export function describeIssue(issue: Issue): { keys: PropertyKey[]; error: IsardError }[] {
  const { path } = issue;
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => ({
      keys: [...path, key],
      error: new IsardError("yaml-unknown-key", { key, known: issue.message }),
    }));
  }
  if (issue.code === "invalid_union") {
    // The alternative to report is the one whose type the value has.
    const isOtherType = (each: Issue): boolean => each.code === "invalid_type" && each.path.length === 0;
    const closest = issue.errors.find((issues) => !issues.some(isOtherType)) ?? issue.errors[0];
    if (closest) return closest.flatMap((each) => describeIssue({ ...each, path: [...path, ...each.path] }));
  }
  return [{ keys: path, error: errorOf(issue, String(path.filter((key) => typeof key === "string").at(-1) ?? "")) }];
}

function errorOf(issue: Issue, key: string): IsardError {
  switch (issue.code) {
    case "invalid_type":
      if (issue.path.length === 0) return new IsardError("yaml-not-keys");
      if (issue.input === undefined) return new IsardError("yaml-key-missing", { key });
      if (issue.input === null) return new IsardError("yaml-value-empty", { key });
      if (issue.expected === "object") return new IsardError("yaml-expected-known-keys", { key, known: issue.message });
      return new IsardError(EXPECTED[issue.expected] ?? "yaml-expected-keys", { key });
    case "too_small":
      if (issue.origin !== "number") return new IsardError("yaml-value-empty", { key });
      return new IsardError(issue.inclusive ? "yaml-too-small" : "yaml-not-above", { key, limit: `${issue.minimum}` });
    case "too_big":
      return new IsardError(issue.origin === "number" ? "yaml-too-big" : "yaml-too-long", {
        key,
        limit: `${issue.maximum}`,
      });
    case "invalid_value":
      return new IsardError("yaml-not-a-choice", { key, choices: issue.values.map(String).join(", ") });
    case "custom":
      // A refinement gives its own error as `params: { error }`.
      if (issue.params?.error instanceof IsardError) return issue.params.error;
  }
  return new IsardError("yaml-value-invalid", { key });
}

const EXPECTED: Record<string, `yaml-expected-${"text" | "number" | "integer" | "boolean" | "list"}`> = {
  string: "yaml-expected-text",
  number: "yaml-expected-number",
  int: "yaml-expected-integer",
  boolean: "yaml-expected-boolean",
  array: "yaml-expected-list",
};
