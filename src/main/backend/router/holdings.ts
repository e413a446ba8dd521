import * as z from "zod/mini";
import { byIds, id, toResults } from "./schemas";
import { accountProcedure, router } from "./trpc";

export const trashRouter = router({
  list: accountProcedure.query(async ({ ctx }) => ctx.account.trash.list(ctx.operation)),

  restore: accountProcedure.input(byIds).mutation(async ({ ctx: { account, operation }, input }) => {
    const trash = account.trash;
    return toResults(await trash.restore(await trash.getMany(input.ids, operation), operation));
  }),

  purge: accountProcedure.input(byIds).mutation(async ({ ctx: { account, operation }, input }) => {
    const trash = account.trash;
    return toResults(await trash.purge(await trash.getMany(input.ids, operation), operation));
  }),
});

export const bookingsRouter = router({
  list: accountProcedure.query(async ({ ctx }) => ctx.account.allowance.bookings(ctx.operation)),

  cancel: accountProcedure
    .input(z.object({ id, name: z.string() }))
    .mutation(async ({ ctx, input }) => ctx.account.allowance.cancelBooking(input, ctx.operation)),
});
