import type { UpdateState } from "../../services";
import { stream } from "./subscription";
import { procedure, router } from "./trpc";

export const updatesRouter = router({
  watch: procedure.subscription(({ ctx, signal }) =>
    stream<UpdateState>(signal, ({ emit }) => {
      const updates = ctx.shell.native?.updates;
      emit(updates?.state ?? { step: "unavailable" });
      return updates?.changes.listen(emit) ?? (() => {});
    }),
  ),
  check: procedure.mutation(({ ctx }) => ctx.shell.native?.updates?.check()),
  restart: procedure.mutation(({ ctx }) =>
    ctx.shell.native?.updates?.restart({ isWorkOpen: ctx.terminals.size > 0 || ctx.tasks.isBusy }),
  ),
  /** Null where there is nothing to install. */
  commandTool: procedure.query(({ ctx }) => ctx.shell.native?.commandTool?.status() ?? null),
  installCommandTool: procedure.mutation(({ ctx }) => ctx.shell.native?.commandTool?.install(ctx.operation)),
});
