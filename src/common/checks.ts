// The results of a checks file. They are plain data, so that the CLI, the window and the reports show the same.
import type { ErrorData } from "./errors";
import { studentTitle } from "./names/students";

export type CheckStatus = "passed" | "failed" | "timed-out" | "unreachable";

export const STATUS_SYMBOLS: Record<CheckStatus, string> = {
  passed: "✓",
  failed: "✗",
  "timed-out": "T",
  unreachable: "?",
};

/** What a report says about a check, whoever ran it. */
export interface CheckSummary {
  name: string;
  machine: string | null;
  run: string;
  weight: number;
  hint: string | null;
}

/** One condition of a check, with the student's user name filled in. */
export interface Expectation {
  kind: "exit" | "output" | "contains" | "notContains" | "matches";
  value: string;
}

/** One student's result of one check. */
export interface CheckOutcome {
  name: string;
  result: CheckStatus;
  desktopId: string | null;
  expected: Expectation[];
  exitCode: number | null;
  /** The start of the standard output, and of the standard error. */
  stdout: string;
  stderr: string;
  /** The SHA-256 of the output of a `unique` check, unless that is empty. */
  outputHash: string | null;
  /** Why the check did not run to its end. */
  error: ErrorData | null;
}

export interface StudentMark {
  /** The user id. */
  id: string;
  /** The user name. */
  student: string;
  name: string;
  email: string | null;
  /** It is null if a check could not be run. */
  mark: number | null;
  /** The results, in the order of the report's checks. It is empty until the student has been checked. */
  checks: CheckOutcome[];
}

export interface CheckReport {
  title: string;
  outOf: number;
  checks: CheckSummary[];
  students: StudentMark[];
}

/** A student's name with their user name. */
export function markTitle(student: StudentMark): string {
  return studentTitle({ student, username: student.student });
}

/** Whether two reports are of the same checks, so that their students can be merged. */
export function hasSameChecks(a: CheckReport, b: CheckReport): boolean {
  return a.outOf === b.outOf && JSON.stringify(a.checks) === JSON.stringify(b.checks);
}

/** Adds the students of `later` to `earlier`. A result replaces the student's earlier one, in its place. */
export function mergeReports(earlier: CheckReport | undefined, later: CheckReport): CheckReport {
  if (!earlier || !hasSameChecks(earlier, later)) return later;
  const students = new Map(earlier.students.map((student) => [student.id, student]));
  for (const student of later.students) {
    if (student.checks.length > 0 || !students.has(student.id)) students.set(student.id, student);
  }
  return { ...later, students: [...students.values()] };
}

/** The other students who have this student's output in the `unique` check at `index`. */
export function studentsWithSameOutput(report: CheckReport, student: StudentMark, index: number): StudentMark[] {
  const hash = student.checks[index]?.outputHash;
  return hash
    ? report.students.filter(({ id, checks }) => id !== student.id && checks[index]?.outputHash === hash)
    : [];
}

/** The groups of students who share an output in the `unique` check at `index`. */
export function sameOutputGroups(report: CheckReport, index: number): StudentMark[][] {
  const groups: StudentMark[][] = [];
  for (const student of report.students) {
    const others = studentsWithSameOutput(report, student, index);
    if (others.length > 0 && !groups.flat().includes(student)) groups.push([student, ...others]);
  }
  return groups;
}

/** How many students passed the check at `index`, out of those on whom it ran. */
export function passCount({ students }: CheckReport, index: number): { passed: number; total: number } {
  const results = students.flatMap(({ checks }) => checks[index]?.result ?? []);
  return {
    passed: results.filter((result) => result === "passed").length,
    total: results.filter((result) => result !== "unreachable").length,
  };
}

/** Whether more than half of the students on whom a check ran did not pass it. */
export function isMostlyFailed(report: CheckReport, index: number): boolean {
  const { passed, total } = passCount(report, index);
  return passed * 2 < total;
}

/** Numbers the students in place of their names. The order is by user id, since the alphabet would give them away. */
export function withoutNames(report: CheckReport): CheckReport {
  const students = [...report.students]
    .sort((a, b) => a.id.localeCompare(b.id))
    .map((student, index) => ({ ...student, student: `#${index + 1}`, name: `#${index + 1}`, email: null }));
  return { ...report, students };
}
