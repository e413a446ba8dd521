import { examTimeText } from "../../../src/common/exams";
import type { ExamStatus } from "../../../src/main/services";
import type { CommandContext } from "../../context";
import { printOutcome, printStatus, progressOf, warningPrinter } from "./output";

/** Keeps the exam's time in this process and prints its collection, or with `detach` leaves that to another. */
export async function goOnWithExam(context: CommandContext, exam: ExamStatus, detach?: boolean): Promise<void> {
  if (detach) return ensureTimekeeperAndPrint(context, exam);
  const { account, io, signal } = context;
  const exams = await account.loadExams();
  const printWarnings = warningPrinter(io);
  if (!io.json && !exam.isOver) io.note(`The exam in "${exam.className}" ends at ${examTimeText(exam.endsAt)}.`);
  try {
    const outcome = await io.withProgress((ctx) => {
      const onStatus = (status: ExamStatus): void => {
        printWarnings(status);
        ctx.progress?.(progressOf(io, status));
      };
      return exams.keepTime({ class: { id: exam.classId }, onStatus }, ctx);
    });
    printOutcome(io, outcome);
  } catch (error) {
    if (signal.aborted && !io.json)
      io.warn("The exam goes on, but this process no longer keeps its time. Run `isard exam resume`.");
    throw error;
  }
}

/** Prints the exam's state. If nothing keeps its time, it first starts a background process that does. */
export async function ensureTimekeeperAndPrint(
  { account, services, io, ctx }: CommandContext,
  exam: ExamStatus,
): Promise<void> {
  if (exam.isOver || exam.hasTimekeeper) return printStatus(io, exam);
  const input = {
    class: { id: exam.classId },
    profile: services.frontEnd.profile,
    shareStderr: io.stderr.isTTY === true,
  };
  const status = await (await account.loadExams()).keepTimeInBackground(input, ctx);
  if (!io.json) io.note("A background process now keeps the time.");
  await printStatus(io, status);
}
