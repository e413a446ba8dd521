import * as z from "zod/mini";
import type { ErrorData } from "../../../common/errors";
import { MAX_EXAM_MINUTES } from "../../../common/exams";
import { LANGUAGES } from "../../../common/messages/languages";
import { msg } from "../../../common/messages/message";
import { type ExamStatus, type ExamStudentStatus, sleep } from "../../services";
import { id } from "./schemas";
import { accountProcedure, router } from "./trpc";

/** An exam as the page gets it, with its errors as plain data. */
export interface ExamView extends Omit<ExamStatus, "problem" | "students"> {
  problem: ErrorData | null;
  students: (Omit<ExamStudentStatus, "error"> & { error: ErrorData | null })[];
}

/** How often the stored exams are read, since another process may change them. */
const POLL_MS = 1000;

const minutes = z.number().check(z.positive(), z.lte(MAX_EXAM_MINUTES));
const path = z.string().check(z.minLength(1));

const examsProcedure = accountProcedure.use(async ({ ctx, next }) =>
  next({ ctx: { exams: await ctx.account.loadExams() } }),
);

export const examsRouter = router({
  /** Sends the user's exams now and after each change, and has the app keep the time of those that run. */
  watch: accountProcedure.subscription(async function* ({ ctx, signal }) {
    const { account, services, examMonitor, operation } = ctx;
    let last = "";
    for (;;) {
      const exams = await account.listExams(operation);
      // It ends when the account closes, so that no exam is started on services that are closed.
      if (account !== (await services.openAccount())) return;
      examMonitor.follow(account, exams);
      const views = exams.map(toView);
      if (JSON.stringify(views) !== last) yield views;
      last = JSON.stringify(views);
      await sleep(POLL_MS, signal);
    }
  }),

  start: examsProcedure
    .input(
      z.object({
        id,
        name: z.string(),
        files: path,
        output: path,
        checks: z.optional(path),
        language: z.enum(LANGUAGES),
        minutes,
        machines: z.optional(z.array(z.string()).check(z.minLength(1))),
        reset: z.boolean(),
      }),
    )
    .mutation(async ({ ctx, input: { id, name, ...input }, signal }) => {
      for (const local of [input.files, input.output, input.checks]) ctx.pickedPaths.require(local);
      const options = { title: msg("exam-task-start", { name }), subject: id, quiet: true, hiddenUntilConfirmed: true };
      const exam = await ctx.tasks.run(options, (task) => ctx.exams.start({ ...input, class: { id } }, task), signal);
      ctx.examMonitor.follow(ctx.account, [exam]);
    }),

  extend: examsProcedure
    .input(z.object({ id, minutes, students: z.optional(z.array(id)) }))
    .mutation(async ({ ctx, input: { id, ...input } }) => {
      await ctx.exams.extend({ ...input, class: { id } }, ctx.operation);
    }),

  finish: examsProcedure.input(z.object({ id, name: z.string() })).mutation(async ({ ctx, input: { id, name } }) => {
    const options = { title: msg("exam-task-finish", { name }), quiet: true, hiddenUntilConfirmed: true };
    await ctx.tasks.run(options, (task) => ctx.exams.finish({ class: { id } }, task));
  }),

  cancel: examsProcedure.input(z.object({ id })).mutation(async ({ ctx, input }) => {
    await ctx.exams.cancel({ class: input }, ctx.operation);
  }),
});

function toView({ problem, students, ...exam }: ExamStatus): ExamView {
  return {
    ...exam,
    problem: problem?.describe("app") ?? null,
    students: students.map(({ error, ...student }) => ({ ...student, error: error?.describe("app") ?? null })),
  };
}
