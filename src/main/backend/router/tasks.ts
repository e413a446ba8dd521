import * as z from "zod/mini";
import type { Task } from "../tasks";
import { toSubscription } from "./subscription";
import { procedure, router } from "./trpc";

export const tasksRouter = router({
  watch: procedure.subscription(({ ctx, signal }) =>
    toSubscription<Task[]>(signal, ({ emit }) => ctx.tasks.watch(emit)),
  ),
  endings: procedure.subscription(({ ctx, signal }) =>
    toSubscription<Task>(signal, ({ emit }) => ctx.tasks.endings.listen(emit)),
  ),
  cancel: procedure.input(z.object({ id: z.int() })).mutation(({ ctx, input }) => ctx.tasks.cancel(input.id)),
  clear: procedure.input(z.object({ id: z.optional(z.int()) })).mutation(({ ctx, input }) => ctx.tasks.clear(input.id)),
});
