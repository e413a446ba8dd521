import * as z from "zod/mini";
import { byIds, id, toResults } from "./schemas";
import { procedure, router } from "./trpc";

export const trashRouter = router({
  list: procedure.query(async ({ ctx }) => (await ctx.services.trash()).list(ctx.work)),

  restore: procedure.input(byIds).mutation(async ({ ctx: { services, work }, input }) => {
    const trash = await services.trash();
    return toResults(await trash.restore(await trash.getMany(input.ids, work), work));
  }),

  purge: procedure.input(byIds).mutation(async ({ ctx: { services, work }, input }) => {
    const trash = await services.trash();
    return toResults(await trash.purge(await trash.getMany(input.ids, work), work));
  }),
});

export const bookingsRouter = router({
  list: procedure.query(async ({ ctx }) => (await ctx.services.allowance()).bookings(ctx.work)),

  cancel: procedure
    .input(z.object({ id, name: z.string() }))
    .mutation(async ({ ctx, input }) => (await ctx.services.allowance()).cancelBooking(input, ctx.work)),
});
