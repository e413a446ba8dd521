import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import { batchError } from "../../../common/outcomes";
import type { OperationContext } from "../../services";
import type { CommandResult, Report } from "../../services/guests/run-on-many";
import { id, type Result, toResults } from "./schemas";
import { accountProcedure, router } from "./trpc";

export type StudentResult = Result & Partial<CommandResult>;

const text = z.string().check(z.minLength(1), z.maxLength(4096));

const onPupils = accountProcedure
  .input(z.object({ id, desktopIds: z.optional(z.array(id)), start: z.boolean() }))
  .use(async ({ ctx, input, next }) => {
    const { desktops, deployment } = await ctx.account.classes.show({ class: input }, ctx.operation);
    const pupils = { desktops, deployment, desktopIds: input.desktopIds, start: input.start };
    return next({ ctx: { pupils, coursework: (await ctx.account.loadGuests()).coursework } });
  });

/** A task, which fails if any student's copy does. The caller gets each one's result either way. */
function copying(action: "handOut" | "collect") {
  return onPupils.input(z.object({ source: text, folder: text })).mutation(({ ctx, input }) => {
    const { name } = ctx.pupils.deployment;
    const words = action === "handOut" ? "hand-out" : "collect";
    const plan = {
      title: msg(`class-task-${words}`, { name }),
      done: msg(`class-${words}-done`, { name }),
      subject: input.id,
    };
    let report: Report<void> | undefined;
    const job = async (task: OperationContext): Promise<StudentResult[]> => {
      report = await ctx.coursework[action](ctx.pupils, input.source, input.folder, task);
      const error = batchError(report);
      if (error) throw error;
      return toResults(report);
    };
    return ctx.tasks.run(plan, job).catch((error: unknown): StudentResult[] => {
      if (!report) throw error;
      return toResults(report);
    });
  });
}

export const courseworkRouter = router({
  handOut: copying("handOut"),
  collect: copying("collect"),

  /** Not a task: its output has nowhere to go once the dialog closes, which ends the command. */
  run: onPupils.input(z.object({ line: text })).mutation(async ({ ctx, input }): Promise<StudentResult[]> => {
    const report = await ctx.coursework.run(ctx.pupils, input.line, ctx.operation);
    return report.flatMap((outcome) =>
      toResults([outcome]).map((result) => ({ ...result, ...(outcome.ok && outcome.value) })),
    );
  }),
});
