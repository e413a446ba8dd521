import type { UpdateState } from "../../services";
import { toSubscription } from "./subscription";
import { procedure, router } from "./trpc";

export const updatesRouter = router({
  watch: procedure.subscription(({ ctx, signal }) =>
    toSubscription<UpdateState>(signal, ({ emit }) => {
      const updates = ctx.windowHost.native?.updates;
      emit(updates?.state ?? { step: "unavailable" });
      return updates?.changes.listen(emit) ?? (() => {});
    }),
  ),
  check: procedure.mutation(({ ctx }) => ctx.windowHost.native?.updates?.check()),
  restart: procedure.mutation(({ ctx }) =>
    ctx.windowHost.native?.updates?.restart({
      isWorkOpen: ctx.terminals.size > 0 || ctx.tasks.isBusy || ctx.examMonitor.isBusy,
    }),
  ),
  /** Whether the `isard` command is installed, or null where the app cannot install it. */
  cliStatus: procedure.query(({ ctx }) => ctx.windowHost.native?.cliInstaller?.status() ?? null),
  installCli: procedure.mutation(({ ctx }) => ctx.windowHost.native?.cliInstaller?.install(ctx.operation)),
});
