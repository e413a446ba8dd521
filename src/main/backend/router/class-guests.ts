import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import { batchError } from "../../../common/outcomes";
import type { CopyResult, ExecResult, OperationContext } from "../../services";
import { type ItemResult, id, toResults } from "./schemas";
import { guestsProcedure, guestText } from "./ssh";
import { router } from "./trpc";

export type StudentResult = ItemResult &
  Partial<Pick<ExecResult, "stdout" | "stderr" | "truncated"> & { exitCode: number }>;

/** How much of each student's output is kept. It is little, since the page shows a whole class's at once. */
const MAX_OUTPUT_BYTES = 50_000;

/** Takes a class and some of its desktops, and adds them as `ctx.selection`, in the form that actions take. */
const studentsProcedure = guestsProcedure
  .input(z.object({ id, desktopIds: z.optional(z.array(id).check(z.minLength(1))), start: z.boolean() }))
  .use(({ input, next }) => {
    const guests = { class: { id: input.id }, students: input.desktopIds };
    return next({ ctx: { selection: { guests, start: input.start } } });
  });

/** A copy as a task, which fails if any student's copy does. The caller gets each student's result either way. */
function copyProcedure(kind: "hand-out" | "collect") {
  return studentsProcedure
    .input(z.object({ name: z.string(), source: guestText, folder: guestText }))
    .mutation(async ({ ctx, input }): Promise<StudentResult[]> => {
      const { name } = input;
      const direction = kind === "hand-out" ? "upload" : "download";
      const paths = { sources: [input.source], destination: input.folder, intoFolder: true, recursive: true };
      const task = {
        title: msg(`class-task-${kind}`, { name }),
        done: msg(`class-${kind}-done`, { name }),
        subject: input.id,
      };
      let results: CopyResult[] = [];
      const job = async (operation: OperationContext): Promise<void> => {
        ({ results } = await ctx.guests.copy({ ...ctx.selection, ...paths, direction }, operation));
        const error = batchError(results);
        if (error) throw error;
      };
      await ctx.tasks.run(task, job).catch((error: unknown) => {
        if (results.length === 0) throw error;
      });
      return toResults(results);
    });
}

export const classGuestsRouter = router({
  handOut: copyProcedure("hand-out"),
  collect: copyProcedure("collect"),

  /** Runs a command. It is not a task, since its output shows only in the dialog: closing that ends the command. */
  run: studentsProcedure
    .input(z.object({ line: guestText }))
    .mutation(async ({ ctx, input }): Promise<StudentResult[]> => {
      const { results } = await ctx.guests.exec(
        { ...ctx.selection, command: input.line, maxOutputBytes: MAX_OUTPUT_BYTES },
        ctx.operation,
      );
      return results.flatMap((result) => {
        const { stdout, stderr, truncated } = result;
        const exitCode = result.ok ? result.value : undefined;
        return toResults([result]).map((shared) => ({ ...shared, exitCode, stdout, stderr, truncated }));
      });
    }),
});
