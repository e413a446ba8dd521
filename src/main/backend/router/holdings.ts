import * as z from "zod/mini";
import { byIds, id, toResults } from "./schemas";
import { procedure, router } from "./trpc";

export const trashRouter = router({
  list: procedure.query(async ({ ctx }) => (await ctx.services.trash()).list(ctx.operation)),

  restore: procedure.input(byIds).mutation(async ({ ctx: { services, operation }, input }) => {
    const trash = await services.trash();
    return toResults(await trash.restore(await trash.getMany(input.ids, operation), operation));
  }),

  purge: procedure.input(byIds).mutation(async ({ ctx: { services, operation }, input }) => {
    const trash = await services.trash();
    return toResults(await trash.purge(await trash.getMany(input.ids, operation), operation));
  }),
});

export const bookingsRouter = router({
  list: procedure.query(async ({ ctx }) => (await ctx.services.allowance()).bookings(ctx.operation)),

  cancel: procedure
    .input(z.object({ id, name: z.string() }))
    .mutation(async ({ ctx, input }) => (await ctx.services.allowance()).cancelBooking(input, ctx.operation)),
});
