import { parse } from "csv-parse/sync";
import { type CheckReport, STATUS_SYMBOLS, type StudentMark } from "../../../common/checks";
import { spreadsheetCsv, unescapeFormula } from "../../system/csv";

const COLUMNS = ["email", "username", "name", "grade", "feedback"] as const;

/** One student's cells, in the order of the columns. */
export type GradeRow = string[];

/** The marks as a file for Moodle's grade import. The rows of `earlier` stay, unless the report has a mark for that student. */
export function gradesCsv(report: CheckReport, earlier: readonly GradeRow[] = []): string {
  const rows = new Map(earlier.map((row) => [row[1], row]));
  const earlierEmails = new Map(earlier.map(([email, username]) => [username, email]));
  const earlierGrades = new Map(earlier.map(([, username, , grade]) => [username, grade]));
  for (const student of report.students) {
    if (student.mark === null && earlierGrades.get(student.student)) continue;
    const email = student.email ?? earlierEmails.get(student.student) ?? "";
    // A new row is kept under the user id, since two users of different providers can share a user name.
    const key = earlierEmails.has(student.student) ? student.student : student.id;
    rows.set(key, [email, student.student, student.name, String(student.mark ?? ""), feedback(report, student)]);
  }
  // Moodle gives a row with no address to the student of the row above. As the first row, it stops the import instead.
  const sorted = [...rows.values()].sort(([a], [b]) => Number(Boolean(a)) - Number(Boolean(b)));
  // PHP reads a backslash before a quote as an escape, which would join two cells.
  const escaped = sorted.map((row) => row.map((cell) => cell.replace(/\\(?="|$)/g, "\\ ")));
  return spreadsheetCsv([[...COLUMNS], ...escaped], ",");
}

/** The rows of a file that `gradesCsv` wrote, even if a spreadsheet saved it again. Undefined for any other file. */
export function readGradesCsv(text: string): GradeRow[] | undefined {
  const delimiter = /^"?email"?;/.test(text) ? ";" : ",";
  try {
    const [header, ...rows] = parse(text, { delimiter, skip_empty_lines: true, skip_records_with_empty_values: true });
    return header?.join() === COLUMNS.join() ? rows.map((row) => row.map(unescapeFormula)) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a row was marked on as many checks as the report has. A row whose feedback was rewritten is taken to be. */
export function hasCheckCount([, , , , text = ""]: GradeRow, { checks }: CheckReport): boolean {
  const count = new RegExp(`^${STATUS_SYMBOLS.passed} \\d+/(\\d+)`).exec(text)?.[1];
  return count === undefined || Number(count) === checks.length;
}

/** The count of passed checks, and each other check with its hint. It has no guest's output, and no word to translate. */
function feedback(report: CheckReport, { checks }: StudentMark): string {
  const notPassed = checks.flatMap(({ name, result }, index) => {
    const hint = result !== "unreachable" && report.checks[index]?.hint?.trim();
    return result === "passed" ? [] : `${STATUS_SYMBOLS[result]} ${name}${hint ? ` (${hint})` : ""}`;
  });
  return [`${STATUS_SYMBOLS.passed} ${checks.length - notPassed.length}/${checks.length}`, ...notPassed].join(" | ");
}
