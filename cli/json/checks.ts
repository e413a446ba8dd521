import { type CheckReport, studentsWithSameOutput } from "../../src/common/checks";

export function marksJson(report: CheckReport) {
  return report.students.map((student) => ({
    student: student.student,
    name: student.name,
    email: student.email,
    mark: student.mark,
    outOf: report.outOf,
    checks: student.checks.map(({ name, result, exitCode, stdout, stderr, error }, index) => ({
      name,
      result,
      machine: report.checks[index]?.machine ?? null,
      hint: (result !== "passed" && report.checks[index]?.hint) || null,
      exitCode,
      stdout,
      stderr,
      sameAs: studentsWithSameOutput(report, student, index).map((other) => other.student),
      error: error && { code: error.code, message: error.message },
    })),
  }));
}
