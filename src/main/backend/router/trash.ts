import { byIds, toResults } from "./schemas";
import { accountProcedure, router } from "./trpc";

export const trashRouter = router({
  list: accountProcedure.query(({ ctx }) => ctx.account.trash.list(ctx.operation)),
  restore: accountProcedure
    .input(byIds)
    .mutation(async ({ ctx, input }) =>
      toResults((await ctx.account.trash.restore({ selection: input }, ctx.operation)).outcomes),
    ),
  purge: accountProcedure
    .input(byIds)
    .mutation(async ({ ctx, input }) =>
      toResults((await ctx.account.trash.purge({ selection: input }, ctx.operation)).outcomes),
    ),
});
