import {
  type CheckOutcome,
  type CheckReport,
  type CheckStatus,
  isMostlyFailed,
  passCount,
  STATUS_SYMBOLS,
  type StudentMark,
  sameOutputGroups,
  studentsWithSameOutput,
} from "../../src/common/checks";
import { readableUsername } from "../../src/common/names/students";
import type { Color, Colors } from "../io/colors";
import { plainLine, plainText } from "../io/plain-text";
import { shorten, widthOf } from "../io/width";

const COLORS: Record<CheckStatus, Color> = {
  passed: "green",
  failed: "red",
  "timed-out": "yellow",
  unreachable: "dim",
};
const KEY = "✓ passed  ✗ failed  T timed out  ? not reached  = same output as another student";
const MAX_NAME_WIDTH = 24;
const MARK_WIDTH = 6;
/** How many lines of an output a student is shown. */
const MAX_OUTPUT_LINES = 5;

/** A grid of students by checks, and each check's count. Checks that do not fit go in a further grid below. */
export function classGrid(report: CheckReport, maxWidth: number, colors: Colors): string {
  const labels = report.students.map((student) => shorten(plainLine(labelOf(student)), MAX_NAME_WIDTH));
  const nameWidth = Math.max("STUDENT".length, ...labels.map(widthOf));
  const cellWidth = Math.max(String(report.checks.length).length, 2) + 1;
  const perGrid = Math.max(Math.floor((maxWidth - nameWidth - MARK_WIDTH - 2) / cellWidth), 1);
  const row = (label: string, mark: string, cells: string[]): string =>
    `${label}${" ".repeat(nameWidth - widthOf(label))}${mark.padStart(MARK_WIDTH)}  ${cells.join("")}`;

  const lines = [colors.bold(plainLine(report.title))];
  for (let first = 0; first < report.checks.length; first += perGrid) {
    const indexes = [...report.checks.keys()].slice(first, first + perGrid);
    const numbers = indexes.map((index) => String(index + 1).padEnd(cellWidth));
    lines.push(colors.dim(row("STUDENT", "MARK", numbers)));
    for (const [at, student] of report.students.entries()) {
      const cells = indexes.map((index) => {
        const result = student.checks[index]?.result ?? "unreachable";
        return colors[COLORS[result]](cellOf(report, student, index).padEnd(cellWidth));
      });
      lines.push(row(labels[at] ?? "", String(student.mark ?? "-"), cells));
    }
    lines.push("");
  }
  for (const [index, { name }] of report.checks.entries()) {
    const { passed, total } = passCount(report, index);
    const line = `${String(index + 1).padStart(cellWidth - 1)}  ${`${passed}/${total}`.padStart(5)}  ${plainLine(name)}`;
    lines.push(isMostlyFailed(report, index) ? colors.red(shorten(line, maxWidth)) : shorten(line, maxWidth));
  }
  return [...lines, ...sameOutputLines(report).map(colors.yellow), colors.dim(KEY), ""].join("\n");
}

/** A line for each student, for a pipe: the user name, the mark and each check's symbol. */
export function tabSeparatedMarks(report: CheckReport): string {
  const cellsOf = (student: StudentMark): string[] => student.checks.map((_, index) => cellOf(report, student, index));
  return report.students
    .map((student) => `${[plainLine(student.student), student.mark ?? "-", ...cellsOf(student)].join("\t")}\n`)
    .join("");
}

/** A student's own results, with what was expected and the hint of each check that did not pass. */
export function ownResults({ title, outOf, checks, students: [student] }: CheckReport, colors: Colors): string {
  const lines = (student?.checks ?? []).flatMap((outcome, index) => {
    const heading = `${colors[COLORS[outcome.result]](STATUS_SYMBOLS[outcome.result])} ${plainLine(outcome.name)}`;
    if (outcome.result === "passed") return heading;
    const details = detailsOf(outcome, checks[index]?.hint ?? "").flatMap(([label, value]) =>
      value
        ? `    ${colors.dim(label.padEnd(10))}${plainText(value.trim()).replaceAll("\n", `\n${" ".repeat(14)}`)}`
        : [],
    );
    return [heading, ...details];
  });
  const mark = student?.mark ?? null;
  const total = mark === null ? "No mark, since not every check could be run." : `Mark: ${mark} / ${outOf}`;
  return [colors.bold(plainLine(title)), ...lines, colors.bold(total), ""].join("\n");
}

/** Why each student without a mark was not reached. */
export function unreachableLines({ students }: CheckReport): string[] {
  const lines = students.flatMap((student) =>
    student.checks.flatMap(({ result, error }) =>
      result === "unreachable" ? `${labelOf(student)}: ${error?.message}` : [],
    ),
  );
  return [...new Set(lines)];
}

function detailsOf(
  { result, expected, exitCode, stdout, stderr, error }: CheckOutcome,
  hint: string,
): [string, string][] {
  if (result === "unreachable") return [["Problem", `${error?.message} ${error?.next}`]];
  const firstLines = (text: string): string => text.trim().split("\n").slice(0, MAX_OUTPUT_LINES).join("\n");
  return [
    ["Expected", expected.map(({ kind, value }) => `${kind}: ${value.trim()}`).join("\n")],
    ["Problem", error?.message ?? ""],
    ["Exit code", String(exitCode ?? "")],
    ["Output", firstLines(stdout)],
    ["Errors", firstLines(stderr)],
    ["Hint", hint],
  ];
}

function sameOutputLines(report: CheckReport): string[] {
  return report.checks.flatMap((_, index) =>
    sameOutputGroups(report, index).map(
      (group) => `Same output in ${index + 1}: ${plainLine(group.map(labelOf).join(", "))}`,
    ),
  );
}

function cellOf(report: CheckReport, student: StudentMark, index: number): string {
  const symbol = STATUS_SYMBOLS[student.checks[index]?.result ?? "unreachable"];
  return studentsWithSameOutput(report, student, index).length > 0 ? `${symbol}=` : symbol;
}

function labelOf({ student, name }: StudentMark): string {
  return readableUsername(student) ?? name;
}
