import { IsardError } from "../../../src/common/errors";
import { examTimeText, formatCountdown } from "../../../src/common/exams";
import { msg } from "../../../src/common/messages/message";
import type { ExamOutcome, ExamStatus, ExamStudentStatus, Progress } from "../../../src/main/services";
import type { Io } from "../../io/io";
import type { Column } from "../../io/table";
import { examJson, examOutcomeJson } from "../../json/exam";
import { printClassCopyResult } from "../../remote/class-copy-report";

const COLUMNS: Column<ExamStudentStatus>[] = [
  { header: "Student", value: ({ username }) => username, whole: true },
  { header: "Name", value: ({ name }) => name },
  { header: "State", value: ({ state }) => state, color: ({ state }) => (state === "incomplete" ? "red" : undefined) },
  { header: "Ends", value: ({ endsAt }) => hourText(endsAt), whole: true },
  { header: "Snapshot", value: ({ lastSnapshot }) => lastSnapshot && hourText(lastSnapshot.at), whole: true },
  { header: "Mark", value: ({ mark }) => mark },
  { header: "Note", value: (student) => notesOf(student).join(" ") || null },
];

function hourText(time: number): string {
  return examTimeText(time).slice(-5);
}

export async function printStatus(io: Io, exam: ExamStatus): Promise<void> {
  if (!io.json) {
    const clock = exam.isOver ? "is over" : `ends at ${examTimeText(exam.endsAt)}`;
    const left = exam.endsAt > Date.now() ? ` (${formatCountdown(exam.endsAt - Date.now())} left)` : "";
    io.note(`The exam in "${exam.className}" ${clock}${left}. Its collection is in ${exam.folder}`);
  }
  await io.printTable(examJson(exam), COLUMNS, exam.students);
  if (!io.json) for (const warning of warningsOf(exam)) io.warn(warning);
}

/** The progress line: the time to the next bell, or how many students are done. A pipe gets a line a minute. */
export function progressOf(io: Io, { students }: ExamStatus): Progress {
  const bells = students.filter(({ state }) => state === "working").map(({ endsAt }) => endsAt);
  const done = students.filter(({ state }) => state === "finished" || state === "incomplete").length;
  if (done + bells.length < students.length)
    return { step: msg("exam-collecting"), amount: { done, total: students.length, unit: "items" } };
  const left = Math.max(Math.min(...bells) - Date.now(), 0);
  const time = io.stderr.isTTY ? formatCountdown(left) : `${Math.ceil(left / 60_000)} min`;
  return { step: msg("exam-time-left", { time }) };
}

/** Returns a function that prints each warning as it appears. In a terminal it also sounds the bell. */
export function warningPrinter(io: Io): (exam: ExamStatus) => void {
  let shown: string[] = [];
  return (exam) => {
    const failures = exam.students.flatMap(({ username, error }) => (error ? `${username}: ${error.message}` : []));
    const warnings = [...warningsOf(exam), ...failures];
    const fresh = warnings.filter((warning) => !shown.includes(warning));
    shown = warnings;
    for (const warning of fresh) io.warn(warning);
    if (fresh.length > 0 && io.stderr.isTTY) io.stderr.write("\x07");
  };
}

/** Prints the final collection. It throws if anyone could not be fully collected or marked. */
export function printOutcome(io: Io, outcome: ExamOutcome): void {
  const { exam, results, folder } = outcome;
  for (const result of results) printClassCopyResult(io, result);
  io.print(examOutcomeJson(outcome), `The collection is in ${folder}`);
  if (!io.json) {
    if (exam.marksFile) io.note(`The marks are in ${exam.marksFile}`);
    for (const student of exam.students) {
      const { username, status, lastSnapshot, mark } = student;
      const notes = [
        ...notesOf(student),
        ...(exam.marksFile && mark === null ? ["No mark could be taken."] : []),
        ...(student.error ? [student.error.describe("cli").next] : []),
        ...(student.state === "incomplete" ? ["Their desktops were not stopped."] : []),
        ...(status !== "complete" && lastSnapshot ? [`The last whole snapshot is in ${lastSnapshot.folder}`] : []),
      ];
      if (notes.length > 0) io.warn(`${username}: ${notes.join(" ")}`);
    }
  }
  const names = incompleteUsernames(exam.students).join(", ");
  if (names) throw new IsardError("exam-incomplete", { names });
}

function notesOf({ lateSeconds, error }: ExamStudentStatus): string[] {
  const late = lateSeconds > 0 ? [`Collected ${Math.round(lateSeconds / 60)} min late.`] : [];
  return [...late, ...(error ? [error.message] : [])];
}

function incompleteUsernames(students: ExamStudentStatus[]): string[] {
  return students.filter(({ state }) => state === "incomplete").map(({ username }) => username);
}

function warningsOf({ problem, warnings, students }: ExamStatus): string[] {
  const incomplete = incompleteUsernames(students);
  const advice = "After the exam, `isard exam finish` tries them again.";
  return [
    ...(problem ? [problemText(problem)] : []),
    ...warnings.map(({ text }) => text),
    ...(incomplete.length > 0
      ? [`Not fully collected or marked, so not stopped: ${incomplete.join(", ")}. ${advice}`]
      : []),
  ];
}

function problemText(problem: IsardError): string {
  const next =
    problem.kind === "signed-out"
      ? "SIGN IN NOW with `isard login`, in another terminal if need be. The exam then goes on."
      : `${problem.describe("cli").next} Isard keeps trying.`;
  return `The exam cannot be collected. ${problem.message} ${next}`;
}
