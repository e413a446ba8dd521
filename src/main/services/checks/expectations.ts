import { RE2JS } from "re2js";
import type { Expectation } from "../../../common/checks";

/** The `expect` of a check, as the file has it. */
export interface Expect {
  exit?: number;
  output?: string;
  contains?: string | string[];
  notContains?: string | string[];
  matches?: string;
}

const KINDS = ["exit", "output", "contains", "notContains", "matches"] as const;

/** The conditions of a check for one student. In a regular expression the user name is quoted, so it stays text. */
export function expectationsFor(expect: Expect, username: string): Expectation[] {
  const expectations = KINDS.flatMap((kind) => {
    const student = kind === "matches" ? RE2JS.quote(username) : username;
    return [expect[kind] ?? []]
      .flat()
      .map((value) => ({ kind, value: String(value).replace(/\$\{student\}/gi, () => student) }));
  });
  return expectations.length > 0 ? expectations : [{ kind: "exit", value: "0" }];
}

/** Compiles a regular expression with RE2, whose time is linear in the text, so that no output can make it hang. */
export function compilePattern(pattern: string): RE2JS {
  return RE2JS.compile(pattern.replace(/\n$/, ""), RE2JS.MULTILINE);
}

/** An output as it is compared: trimmed, and with the line ends of a file that was saved on Windows made plain. */
export function normalizeOutput(output: string): string {
  return output.replaceAll("\r\n", "\n").trim();
}

export function isMet({ kind, value }: Expectation, exitCode: number, stdout: string): boolean {
  switch (kind) {
    case "exit":
      return exitCode === Number(value);
    case "output":
      return normalizeOutput(stdout) === normalizeOutput(value);
    case "contains":
      return stdout.includes(value);
    case "notContains":
      return !stdout.includes(value);
    case "matches":
      return compilePattern(value).test(normalizeOutput(stdout));
  }
}
